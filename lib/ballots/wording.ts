// Controls and direction overrides can disguise text; a lone surrogate cannot be stored or hashed as given.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function isPrintable(text: string): boolean {
  return text.search(UNPRINTABLE) === -1;
}

/** Whether it shows nothing: it has only spaces, characters of no width, and those that are drawn empty. */
export function isInvisible(text: string): boolean {
  return /^[\s\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]*$/u.test(text);
}

/** Users' text with its control characters spelled out, so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quoted(text: string, longest = 80): string {
  return `"${printable(text.length > longest ? `${text.slice(0, longest)}…` : text)}"`;
}

/** Not `toLocaleString`, whose first call costs more than reading a small file. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** For what stays in English: the command line, the API and the commission's screens. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** The first few of `total` items, in English. */
export function listed(items: readonly (string | number)[], total = items.length, most = 8): string {
  const shown = items.slice(0, most);
  return shown.join(", ") + (total > shown.length ? ` and ${grouped(total - shown.length)} more` : "");
}

/** A column's letter in a spreadsheet, from its index. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}
