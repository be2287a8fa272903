"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { LanguageLinks, type LanguageChoices } from "@/components/ui/language-links.tsx";
import { isInEnglishAlone } from "@/lib/language/english-pages.ts";

/** Plain links, since the server must remember the choice and send the page again. */
export function LanguageSwitch({ choices }: { choices: LanguageChoices }): ReactNode {
  const query = [...useSearchParams()].filter(([name]) => name !== "language");
  if (isInEnglishAlone(usePathname())) return null;
  return (
    <LanguageLinks choices={choices} hrefOf={(code) => `?${new URLSearchParams([...query, ["language", code]])}`} />
  );
}
