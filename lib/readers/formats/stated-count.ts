import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { t } from "../../language/translate.ts";

export interface StatedCount {
  readonly what: "ballots" | "projects";
  readonly stated: string | undefined;
  /** Where the file states it. */
  readonly line: number | undefined;
  readonly found: number;
  /** The most that the lines which the user skipped can hold. */
  readonly skipped: number;
}

/** A file that was cut short still reads. To skip the line that states the number is the answer. */
export function refuseOtherCount(
  { what, stated, line = 0, found, skipped }: StatedCount,
  { skipRows = [] }: ReadOptions,
): void {
  const missing = Number(stated) - found;
  if (!stated || (missing >= 0 && missing <= skipped) || skipRows.includes(line)) return;
  const values = { line: String(line), stated: stated.slice(0, 20).replace(/\D/g, ""), what, found };
  throw new ReadError(t("reader.file.otherCount", values), [], { option: "skipRows", isInCells: true });
}
