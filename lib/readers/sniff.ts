// Tells a file's format by its content; names and media types are too often wrong.
import { InputError } from "../ballots/input-error.ts";
import { LIMITS } from "../ballots/limits.ts";
import { ranksAreNotScores } from "./read-result.ts";
import { t } from "../language/translate.ts";

export type TextFormat = "table" | "json" | "preflib" | "pabulib" | "abif";

const UNREADABLE = [
  ["\xd0\xcf\x11\xe0", "reader.file.oldWorkbook"],
  ["\x1f\x8b", "reader.file.gzip"],
  ["%PDF-", "reader.file.pdf"],
  ["\x89PNG", "reader.file.picture"],
  ["\xff\xd8\xff", "reader.file.picture"],
  ["\xff\xfe\0\0", "reader.file.utf32"],
  ["\0\0\xfe\xff", "reader.file.utf32"],
] as const;

/** Whether the file is a zip archive. Refuses the other binary formats that people mistake for ballot files. */
export function isZip(firstBytes: Uint8Array): boolean {
  const start = String.fromCharCode(...firstBytes);
  const unreadable = UNREADABLE.find(([magic]) => start.startsWith(magic));
  if (unreadable) throw new InputError(t(unreadable[1]));
  return start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06");
}

export function sniffText(head: string): TextFormat {
  const text = head.trimStart();
  if (text === "") throw new InputError(t("reader.file.empty"));
  if (text.includes("\0")) {
    throw new InputError(t("reader.file.notText"));
  }
  if (/^<(\?xml|!doctype|html|table|\w+:\w+)/i.test(text)) {
    throw new InputError(t("reader.file.xml"));
  }
  if (hasPublishedHeader(head)) return "table";
  const lines = text.split(/[\r\n]+/, 3_000).map((line) => line.trim());
  const content = lines.filter((line) => line !== "" && !line.startsWith("#")).slice(0, 2_100);

  const comments = content.length > 0 ? lines.slice(0, lines.indexOf(content[0])) : lines;
  if (comments.some((line) => /^#\s*(DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \d+)\s*:/i.test(line)))
    return "preflib";
  if (/^"?META"?[;,\t]*$/i.test(content[0] ?? "")) return "pabulib";
  if (isBlt(content)) throw ranksAreNotScores("format", "BLT");
  if (isOldPreflib(content)) throw ranksAreNotScores("oldPreflib");
  if (isAbif(content)) return "abif";
  return /^((```|\/\/).*[\r\n]\s*){0,3}(\{\s*(["'}/]|\w+\s*:|$)|\[\s*[{[\]])/.test(text) ? "json" : "table";
}

/** A bare `count` before names that are all quoted. Other programs quote every cell, or only those that need it. */
export function hasPublishedHeader(head: string): boolean {
  if (!head.startsWith('count,"')) return false;
  const name = /,"[^"]*(?:""[^"]*)*"/y;
  let at = "count".length;
  for (name.lastIndex = at; name.test(head);) at = name.lastIndex;
  // A header of long names can go on past the head.
  const fillsHead = at > 60_000 && head.length - at < 2 * LIMITS.nameLength + 10;
  return fillsHead || /^[\r\n]/.test(head.slice(at));
}

function isBlt([first = "", second = ""]: readonly string[]): boolean {
  return /^\d+ +\d+( *#.*)?$/.test(first) && /^(-\d|\(|0$|[\d.]+ ([-\d= ]* )?0( *#.*)?$)/.test(second);
}

/** The number of candidates, a numbered name a line, and then three totals. */
function isOldPreflib(lines: readonly string[]): boolean {
  return (
    /^\d+$/.test(lines[0] ?? "") && /^1,\D/.test(lines[1] ?? "") && /^\d+,\d+,\d+$/.test(lines[+lines[0] + 1] ?? "")
  );
}

function isAbif(lines: readonly string[]): boolean {
  const isBallot = (line: string): boolean => /^\d+\s*[:*]\s*($|[\p{L}_["#])/u.test(line);
  const isPreamble = (line: string): boolean => /^(ABIF\b|\{.*\}|[=@]|[\w"]+\s*:|\[[^\]]*\]\s*:)/.test(line);
  const first = lines.findIndex(isBallot);
  if (first < 0 || !lines.slice(0, first).every(isPreamble)) return false;
  // A table's title can look like one ballot line, as in "2026: Board election".
  const next = lines.slice(first, first + 6);
  return (
    2 * next.filter(isBallot).length > next.length ||
    (/[\]\w]\/\d/.test(lines[first]) && next.every((line) => line.includes("/")))
  );
}
