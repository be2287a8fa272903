// What the text of one cell means.
import { fraction, multiply, parseFraction, type Fraction } from "../../ballots/fraction.ts";
import { nameKey } from "../../ballots/names.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { decimalText, parseRange } from "../../ballots/scale.ts";
import { quoted } from "../../ballots/wording.ts";
import { t } from "../../language/translate.ts";

/** `no-opinion` is a word such as N/A; `blank` is a value that the user called blank. */
export type Cell =
  | { readonly kind: "empty" | "no-opinion" | "blank" | "yes" | "no" | "text" }
  | { readonly kind: "score"; readonly value: Fraction };

export type CellReader = (text: string) => Cell;

const words = (list: string): Set<string> => new Set(list.split("|").map(nameKey));
const NO_OPINION = words("-|--|---|–|—|−|.|?|n/a|na|n.a.|#n/a|<na>|nan|null|blank|(blank)|no opinion|abstain|k.a.");
const YES = words(
  "x|×|✗|✘|✓|✔|✔️|☑|☒|✅|☑️|👍|y|yes|true|checked|approve|approved|ja|oui|sí|si|sim|tak|да|wahr|vrai|verdadero",
);
const NO = words(
  "☐|❌|❌️|👎|n|no|false|unchecked|disapprove|disapproved|not approved|nein|nee|non|não|nie|нет|falsch|faux|falso",
);

const NUMBER = /^([-+]?)(\d{0,20})(?:[.,](\d{0,30}))?(?:e([-+]?\d{1,2}))?$/i;
/** Forms label their steps: "5 (best)", "0 - worst", "3 stars". */
const LABELLED = /^([-+]?\d+)\s*(?:\(\p{L}[^()\d]*\)|[-–:=]\s+\p{L}\D*|stars?|points?|pts)$/iu;

export function cellReader(options: ReadOptions): CellReader {
  const chosen = new Map<string, Cell>();
  for (const [word, score] of Object.entries(options.categoryScores ?? {})) {
    chosen.set(valueKey(word), categoryCell(word, score));
  }
  for (const value of options.blankValues ?? []) chosen.set(valueKey(value), { kind: "blank" });
  const max = options.scale === undefined ? null : parseRange(options.scale).max;
  const mayBeThousands = max === null || max.n >= 1_000n * max.d;

  const read: CellReader = (text) => {
    const key = valueKey(text);
    const cell = chosen.get(key);
    if (cell) return cell;
    if (key === "") return { kind: "empty" };
    if (mayBeThousands && /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(text)) return { kind: "text" };
    const value = parseNumber(text);
    if (value) return { kind: "score", value };
    return { kind: NO_OPINION.has(key) ? "no-opinion" : YES.has(key) ? "yes" : NO.has(key) ? "no" : "text" };
  };
  const known = new Map<string, Cell>();
  return (text) => {
    let cell = known.get(text);
    if (!cell) {
      cell = read(text);
      if (known.size < 50_000 && text.length < 40) known.set(text, cell);
    }
    return cell;
  };
}

/** A score or a mark. */
export function isVote({ kind }: Cell): boolean {
  return kind === "score" || kind === "yes" || kind === "no";
}

export function categoryCell(category: string, score: string): Cell {
  const value = parseNumber(score);
  if (value) return { kind: "score", value };
  if (nameKey(score) === "blank") return { kind: "blank" };
  throw new ReadError(
    t("reader.scores.needsNumber", {
      answer: quoted(category),
      word: t("reader.controls.blankWord"),
      text: quoted(score),
    }),
    [],
    {
      option: "categoryScores",
    },
  );
}

function valueKey(text: string): string {
  const value = parseNumber(text);
  return value ? decimalText(value) : nameKey(text);
}

/** A number as people and spreadsheets write it: "2,5", "2½", "−1", "5.0E+00", "'5". */
export function parseNumber(padded: string): Fraction | null {
  const text = padded.trim();
  if (text.length > 100 || !/[\d\uff10-\uff19½]/.test(text)) return null;
  const plain = text
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u200b\u200e\u200f]/g, "")
    .trim()
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/^[−–]/, "-")
    .replace(/\s?½$/, ".5")
    .replace(LABELLED, "$1");
  const [, sign, whole, places = "", exponent = "0"] = NUMBER.exec(plain) ?? [];
  if (whole === undefined || whole + places === "" || Math.abs(Number(exponent)) > 20) return null;
  const digits = `${sign === "-" ? "-" : ""}${whole || "0"}.${places || "0"}`;
  const value = parseFraction(withoutFloatNoise(digits));
  const power = 10n ** BigInt(Math.abs(Number(exponent)));
  return value && multiply(value, Number(exponent) < 0 ? fraction(1, power) : fraction(power));
}

/** Programs write 0.1 + 0.2 as 0.30000000000000004; a spreadsheet shows 15 digits of it. */
function withoutFloatNoise(digits: string): string {
  if (!/\.\d{14}/.test(digits)) return digits;
  const rounded = Number(Number(digits).toPrecision(15)).toString();
  return rounded.includes("e") ? digits : rounded;
}

/** A number of voters, or null. "1.000" and "1,000" are refused unless the delimiter shows which is meant. */
export function parseCount(text: string, delimiter: string | null): number | null {
  const plain = text.trim();
  const hasCommaGroups = delimiter === "," && /^[1-9]\d{0,2}(,\d{3})+$/.test(plain);
  if (hasCommaGroups || /^[1-9]\d{0,2}(([\s'’]\d{3})+|([.,]\d{3}){2,})$/.test(plain)) {
    return Number(plain.replace(/\D/g, ""));
  }
  const value = /^[1-9]\d{0,2}[.,]\d{3}$/.test(plain) ? null : parseNumber(plain);
  return value && value.d === 1n && value.n >= 0n ? Number(value.n) : null;
}
