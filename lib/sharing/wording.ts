import { t } from "../language/translate.ts";

/** Sites that show a description cut it at about this many letters. */
const LONGEST_DESCRIPTION = 300;

export function inOneLine(text: string): string {
  const letters = [...text.replace(/\s+/g, " ").trim()];
  return letters.length > LONGEST_DESCRIPTION
    ? `${letters.slice(0, LONGEST_DESCRIPTION - 1).join("")}…`
    : letters.join("");
}

/** A demo says so wherever it is passed on. */
export function madeUpNote(isDemo: boolean): string {
  return isDemo ? `${t("sharing.madeUp")} ` : "";
}
