import type { ReactNode } from "react";
import { language } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";

export type LanguageChoices = readonly { readonly code: string; readonly name: string }[];

export function LanguageLinks({
  choices,
  hrefOf,
}: {
  choices: LanguageChoices;
  hrefOf: (code: string) => string;
}): ReactNode {
  return (
    <nav id="languages" aria-label={t("site.languages")} className="w-full space-y-2">
      <ul className="flex flex-wrap gap-x-6 gap-y-2">
        {choices.map(({ code, name }) => (
          <li key={code}>
            <a
              href={hrefOf(code)}
              lang={code}
              hrefLang={code}
              rel="nofollow"
              aria-current={code === language().code || undefined}
              className="aria-[current]:font-bold aria-[current]:no-underline"
            >
              {name}
            </a>
          </li>
        ))}
      </ul>
      {language().origin === "model" && <p>{t("site.modelTranslated")}</p>}
    </nav>
  );
}
