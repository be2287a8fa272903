import { grouped } from "../../ballots/wording.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";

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
  throw new ReadError(
    `Line ${line} says that there are ${stated.slice(0, 20).replace(/\D/g, "")} ${what}, but the file has ${grouped(found)}. ` +
      "It may be incomplete. If only that line is wrong, skip it.",
    [],
    { option: "skipRows", isInCells: true },
  );
}
