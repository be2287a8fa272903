import { nameKey } from "../ballots/names.ts";
import { ReadError } from "./read-error.ts";
import type { Selection } from "./read-report.ts";
import { quoted } from "../ballots/wording.ts";
import { t } from "../language/translate.ts";

const TITLES_LISTED = 200;

/** The race or sheet that `wanted` names by number or title. With several and no wish, lists them. */
export function choose(option: "race" | "sheet", titles: readonly string[], wanted: string | undefined): Selection {
  const refuse = (message: string): ReadError => {
    const lines = titles.slice(0, TITLES_LISTED).map((title, index) => `${index + 1}. ${quoted(title, 200)}`);
    return new ReadError(message, lines, { option, choices: titles });
  };
  if (titles.length === 0) throw new ReadError(t(`reader.choose.${option}.none`), [], {});
  if (wanted === undefined) {
    if (titles.length === 1) return { titles, chosen: 1 };
    throw refuse(t(`reader.choose.${option}.several`, { count: titles.length }));
  }
  const number = /^\d+$/.test(wanted.trim()) ? Number(wanted) : 0;
  if (number >= 1 && number <= titles.length) return { titles, chosen: number };
  const matches = titles.flatMap((title, index) => (nameKey(title) === nameKey(wanted) ? [index + 1] : []));
  if (matches.length === 1) return { titles, chosen: matches[0] };
  throw refuse(t(`reader.choose.${option}.${matches.length === 0 ? "unknown" : "shared"}`, { title: quoted(wanted) }));
}
