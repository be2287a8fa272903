import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { textChunks, type TextFile } from "./encoding.ts";
import { t } from "../../language/translate.ts";

export function rowTooLong(part: "row" | "line" | "cell", number = 0): InputError {
  return new InputError(t("reader.limits.row", { part, number, limit: LIMITS.rowBytes / 2 ** 20 }));
}

/** Lines come trimmed, and are numbered from 1. */
export async function forEachLine(file: TextFile, take: (line: string, number: number) => void): Promise<void> {
  let [rest, number] = ["", 0];
  for await (const chunk of textChunks(file)) {
    // A CR at the very end may be half of a CRLF, so it waits for the next chunk.
    const lines = (rest + chunk).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    for (const line of lines) take(line.trim(), ++number);
    if (rest.length > LIMITS.rowBytes) throw rowTooLong("line", number + 1);
  }
  if (rest !== "") take(rest.trim(), number + 1);
}
