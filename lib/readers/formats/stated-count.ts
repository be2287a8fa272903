import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { t } from "../../language/translate.ts";

export interface StatedCount {
  readonly what: "ballots" | "projects";
  readonly stated: string | undefined;
  /** Where the file states it. */
  readonly line: number | undefined;
  readonly found: number;
}

/** A file that was cut short still reads. Whoever skips a line, be it that of the number, has taken the count in hand. */
export function refuseOtherCount({ what, stated, line, found }: StatedCount, { skipRows = [] }: ReadOptions): void {
  if (!stated || Number(stated) === found || skipRows.length > 0) return;
  const values = { line: String(line), stated: stated.slice(0, 20).replace(/\D/g, ""), what, found };
  throw new ReadError(t("reader.file.otherCount", values), [], { option: "skipRows", isInCells: true });
}
