import type { ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";
import { Link, NavLink } from "./link.tsx";

/** A phone has room for one, and the language. The logo leads to the elections, and the footer to the rest. */
const SECTIONS = [
  { href: "/", name: "elections", also: ["/e/", "/a/"] },
  { href: "/how-it-works", name: "howItWorks" },
  { href: "/verify", name: "verify" },
  { href: "/commission", name: "commissions" },
] as const;

/** Six candidates, three of them seated. */
function Logo(): ReactNode {
  return (
    <svg viewBox="4 7 24 18" className="h-6 w-8" aria-hidden="true">
      <g className="fill-gold">
        <circle cx="8" cy="11.5" r="3.3" />
        <circle cx="24" cy="11.5" r="3.3" />
        <circle cx="16" cy="20.5" r="3.3" />
      </g>
      <g fill="none" stroke="currentColor" strokeWidth="1.4">
        <circle cx="16" cy="11.5" r="2.5" />
        <circle cx="8" cy="20.5" r="2.5" />
        <circle cx="24" cy="20.5" r="2.5" />
      </g>
    </svg>
  );
}

export function SiteHeader({ children }: { children: ReactNode }): ReactNode {
  return (
    <header className="bg-masthead text-on-masthead print:hidden">
      <a
        href="#main"
        className="absolute -top-20 start-2 z-50 rounded-md bg-surface px-4 py-2 font-semibold focus:top-2"
      >
        {t("site.skipToContent")}
      </a>
      <div className="page-width flex flex-wrap items-center gap-x-3 sm:gap-x-7">
        <Link
          href="/"
          className="flex items-center gap-2 py-2 text-lg font-bold tracking-tight text-inherit no-underline sm:py-3 sm:text-xl"
        >
          <Logo />
          Winnerset
        </Link>
        <nav aria-label={t("site.navigation")} className="ms-auto">
          <ul className="flex flex-wrap gap-x-3 text-xs font-medium sm:gap-x-7 sm:text-sm">
            {SECTIONS.map(({ href, name, ...section }) => (
              <li key={href} className={name === "howItWorks" ? undefined : "max-md:hidden"}>
                <NavLink
                  href={href}
                  exact={href === "/"}
                  {...section}
                  className="block border-b-4 border-transparent pt-3 pb-2 text-inherit no-underline hover:border-edge aria-[current]:border-gold sm:pt-5 sm:pb-4"
                >
                  {t(`site.sections.${name}`)}
                </NavLink>
              </li>
            ))}
          </ul>
        </nav>
        {children}
      </div>
    </header>
  );
}

export function SiteFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <footer className="border-t bg-sunken text-sm text-muted print:hidden">
      <div className="page-width flex flex-wrap justify-between gap-x-12 gap-y-4 py-8">
        <p className="max-w-md">{t("site.about")}</p>
        <ul className="flex flex-wrap gap-x-6 gap-y-2">
          <li>
            <Link href="/how-it-works">{t("site.sections.howItWorks")}</Link>
          </li>
          <li>
            <Link href="/verify">{t("site.verifyLink")}</Link>
          </li>
          <li>
            <Link href="/count">{t("site.countLink")}</Link>
          </li>
          <li className="md:hidden">
            <Link href="/commission">{t("site.sections.commissions")}</Link>
          </li>
          <li>
            <Link href="/docs/api">{t("site.apiLink")}</Link>
          </li>
        </ul>
        {children}
      </div>
    </footer>
  );
}
