import type { ReactNode } from "react";
import { Link, NavLink } from "./link.tsx";

/** A phone has room for two. The logo leads to the elections, and the footer to verifying. */
const SECTIONS = [
  { href: "/", label: "Elections", also: ["/e/", "/a/"], isWideOnly: true },
  { href: "/how-it-works", label: "How it works" },
  { href: "/verify", label: "Verify", isWideOnly: true },
  { href: "/commission", label: "Commissions" },
];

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

export function SiteHeader(): ReactNode {
  return (
    <header className="bg-masthead text-on-masthead print:hidden">
      <a
        href="#main"
        className="absolute -top-20 left-2 z-50 rounded-md bg-surface px-4 py-2 font-semibold focus:top-2"
      >
        Skip to the content
      </a>
      <div className="page-width flex flex-wrap items-center justify-between gap-x-2">
        <Link
          href="/"
          className="flex items-center gap-2 py-2 text-lg font-bold tracking-tight text-inherit no-underline sm:py-3 sm:text-xl"
        >
          <Logo />
          Winnerset
        </Link>
        <nav aria-label="Site">
          <ul className="flex flex-wrap gap-x-3 text-xs font-medium sm:gap-x-7 sm:text-sm">
            {SECTIONS.map(({ href, label, also, isWideOnly }) => (
              <li key={href} className={isWideOnly ? "max-sm:hidden" : undefined}>
                <NavLink
                  href={href}
                  exact={href === "/"}
                  also={also}
                  className="block border-b-4 border-transparent pt-3 pb-2 text-inherit no-underline hover:border-edge aria-[current]:border-gold sm:pt-5 sm:pb-4"
                >
                  {label}
                </NavLink>
              </li>
            ))}
          </ul>
        </nav>
      </div>
    </header>
  );
}

export function SiteFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <footer className="border-t bg-sunken text-sm text-muted print:hidden">
      <div className="page-width flex flex-wrap justify-between gap-x-12 gap-y-4 py-8">
        <p className="max-w-md">
          Winnerset counts by optimal proportional representation, a method of Warren D. Smith. It is free software
          under the MIT licence, and it does not track you.
        </p>
        <ul className="flex flex-wrap gap-x-6 gap-y-2">
          <li>
            <Link href="/how-it-works">How it works</Link>
          </li>
          <li>
            <Link href="/verify">Verify a result</Link>
          </li>
          <li>
            <Link href="/count">Count a file</Link>
          </li>
          <li>
            <Link href="/docs/api">API reference</Link>
          </li>
        </ul>
        {children}
      </div>
    </footer>
  );
}
