"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { LanguageLinks, type LanguageChoices } from "@/components/ui/language-links.tsx";
import { isInEnglishAlone } from "@/lib/language/english-pages.ts";
import { t } from "@/lib/language/translate.ts";
import { language } from "@/lib/language/catalogue.ts";

/** Plain links, since the server must remember the choice and send the page again. */
export function LanguageSwitch({ choices }: { choices: LanguageChoices }): ReactNode {
  const query = [...useSearchParams()].filter(([name]) => name !== "language");
  if (isInEnglishAlone(usePathname())) return null;
  return (
    <LanguageLinks choices={choices} hrefOf={(code) => `?${new URLSearchParams([...query, ["language", code]])}`} />
  );
}

/** Leads from the header to the switch. A globe needs no translating. */
export function LanguageGlobe(): ReactNode {
  const { code, name } = language();
  if (isInEnglishAlone(usePathname())) return null;
  return (
    <a
      href="#languages"
      className="flex items-center gap-1 py-3 text-xs font-medium text-inherit no-underline sm:text-sm"
    >
      <svg
        viewBox="0 0 20 20"
        className="size-5"
        fill="none"
        stroke="currentColor"
        strokeWidth="1.3"
        aria-hidden="true"
      >
        <circle cx="10" cy="10" r="8" />
        <ellipse cx="10" cy="10" rx="3.5" ry="8" />
        <path d="M2.5 7.25h15m-15 5.5h15" />
      </svg>
      <span className="sr-only">{t("site.languages")}: </span>
      <span className="uppercase lg:hidden">{code}</span>
      <span className="max-lg:hidden">{name}</span>
    </a>
  );
}
