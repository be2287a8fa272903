/** What a spreadsheet may take for the start of a formula, and the apostrophe that guards against it. */
const NEEDS_GUARD = /^[=+\-@'\t\r\n \uff1d\uff0b\uff0d\uff20]/;

/** Users' text as a quoted CSV cell that stays text in a spreadsheet. */
export function csvTextCell(text: string): string {
  return `"${NEEDS_GUARD.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** Takes off the apostrophe that `csvTextCell` adds. */
export function unguardText(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell.slice(1)) ? cell.slice(1) : cell;
}
