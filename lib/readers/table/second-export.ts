// A later export starts with the same ballots as an earlier one. Pasted below it, it counts them twice.
import type { Fault } from "../scores/faults.ts";

export const OPENING_ROWS = 5;
/** Fewer different rows come again by chance. */
const TELLING_ROWS = 3;

export class SecondExportCheck {
  private readonly opening: string[] = [];
  /** Where the opening rows began again, and how many of them have come. */
  private repeat: { readonly row: number; length: number } | null = null;

  constructor(private readonly keptRows: readonly number[] = []) {}

  /** `mayBeginExport` is false where nothing but its scores could show that an export begins at this row. */
  take(cells: readonly string[], row: number, mayBeginExport: boolean): Fault | undefined {
    const isOpening = this.opening.length < OPENING_ROWS;
    if (!isOpening && !this.repeat && !mayBeginExport) return undefined;
    const text = cells.map((cell) => cell.trim()).join("\n");
    if (isOpening) return void this.opening.push(text);

    if (this.repeat && text === this.opening[this.repeat.length]) this.repeat.length++;
    else this.repeat = mayBeginExport && text === this.opening[0] ? { row, length: 1 } : null;
    if (this.repeat?.length !== OPENING_ROWS) return undefined;
    const first = this.repeat.row;
    this.repeat = null;
    if (new Set(this.opening).size < TELLING_ROWS || this.keptRows.includes(first)) return undefined;
    const doubt = `From row ${first} on, the first ballots come again, so they may count twice.`;
    const remedy = `If a later export was pasted in there, delete the earlier one. If not, keep row ${first}.`;
    return { row: first, text: `${doubt} ${remedy}`, option: "keepRows" };
  }
}
