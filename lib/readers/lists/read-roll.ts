// The roll as a clerk has it: a membership spreadsheet, or names and addresses pasted one a line.
import { unguardText } from "../../ballots/csv-cell.ts";
import { InputError } from "../../ballots/input-error.ts";
import { nameKey, tidyName } from "../../ballots/names.ts";
import { columnLetter, listed, quoted } from "../../ballots/wording.ts";
import type { FileInput } from "../open.ts";
import { isFilled, type Row } from "../table/table.ts";
import { listRows } from "./list-rows.ts";

export interface RollEntry {
  readonly name: string;
  readonly email?: string;
  /** Slugs. Without them the voter is in every contest. */
  readonly contests?: readonly string[];
}

export interface ReadRoll {
  readonly voters: readonly RollEntry[];
  /** By voter, the row that they stand in. */
  readonly rows: readonly number[];
  /** The headings of the columns that were left unread. */
  readonly unread: readonly string[];
}

type Contests = readonly { readonly slug: string; readonly title: string }[];

const ROLL = { list: "roll", mostBytes: 32 * 1024 ** 2, mostCells: 8_000_000 } as const;

const HEADINGS = {
  name: /^((voter|member|full|display)s?)?names?$|^(voter|member)s?$/,
  first: /^(first|given|fore)names?$/,
  last: /^(last|family|sur)name$/,
  email: /^(primary|voter|member)?e?mail(address)?(es|s)?$/,
  contests: /^(contest|race|district|ward|constituenc(y|ie))s?$/,
};

const plain = (heading: string): string => nameKey(heading).replace(/[^\p{L}\p{N}]/gu, "");
/** Not by a heading for contests alone, since Ward and Race are surnames too. */
const isHeader = (cells: readonly string[]): boolean =>
  !cells.some((cell) => cell.includes("@")) &&
  cells.some((cell) =>
    [HEADINGS.name, HEADINGS.first, HEADINGS.last, HEADINGS.email].some((heading) => heading.test(plain(cell))),
  );
const cellOf = ({ cells }: Row, index: number): string =>
  unguardText(tidyName(cells[index] ?? "")).replace(/\s+/g, " ");

/** Also as mail programs copy them: `Ada Example <ada@example.org>`, or with mailto: before it. */
function splitAddress(text: string): { name: string; email: string } {
  const [written = "", email = ""] = /<?(?<![^\s<>,;"])(?:mailto:)?([^\s<>,;"@]*@[^\s<>,;"]*)>?/i.exec(text) ?? [];
  return { name: text.replace(written, " ").replace(/^["\s,;]+|["\s,;]+$/g, ""), email };
}

function contestsIn(cell: string, slugByKey: ReadonlyMap<string, string>): string[] | null {
  if (slugByKey.has(nameKey(cell))) return [slugByKey.get(nameKey(cell)) as string];
  if (nameKey(cell) === "all") return [...new Set(slugByKey.values())];
  for (const separator of [";", "|", ","]) {
    const slugs = cell.split(separator).flatMap((part) => (part.trim() ? [slugByKey.get(nameKey(part))] : []));
    if (slugs.length > 0 && slugs.every((slug) => slug !== undefined)) return [...new Set(slugs)];
  }
  return null;
}

/** A column is known by its heading, or else by what it holds: a wrong guess at contests would let anyone vote anywhere. */
function findColumn(
  header: Row | null,
  rows: readonly Row[],
  part: keyof typeof HEADINGS,
  holds?: (cell: string) => boolean,
): number {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  const columns = Array.from({ length: width }, (_, index) => index);
  const named = columns.filter((index) => header && HEADINGS[part].test(plain(header.cells[index] ?? "")));
  const found = named.length > 0 || !holds ? named : columns.filter((at) => rows.some((row) => holds(cellOf(row, at))));
  if (found.length <= 1) return found[0] ?? -1;
  const what = { name: "name", first: "first name", last: "last name", email: "address", contests: "contests" }[part];
  throw new InputError(`Columns ${listed(found.map(columnLetter))} could each hold a voter's ${what}. Keep one.`);
}

export async function readRoll(input: FileInput, contests: Contests): Promise<ReadRoll> {
  const { header, above, rows } = await listRows(input, isHeader, ROLL);
  const width = ({ cells }: Row): number => cells.filter(isFilled).length;
  if (header && above.some((row) => width(row) >= width(header) || row.cells.join().includes("@"))) {
    throw new InputError(
      `Row ${header.number} looks like the headings, but has voters or a title above it. Make the headings the first row.`,
    );
  }
  if (rows.length === 0) throw new InputError("The roll has no voters.");
  const slugByKey = new Map(
    contests.flatMap(({ slug, title }) => [title, slug].map((key) => [nameKey(key), slug] as const)),
  );
  const emailAt = findColumn(header, rows, "email", (cell) => cell.includes("@"));
  const contestsAt = findColumn(header, rows, "contests", (cell) => contestsIn(cell, slugByKey) !== null);
  const [whole, first, last] = (["name", "first", "last"] as const).map((part) => findColumn(header, rows, part));
  const others = (row: Row): number[] => [...row.cells.keys()].filter((at) => at !== emailAt && at !== contestsAt);
  // "Name" beside "Surname" is a first name.
  const nameColumns = (first >= 0 && last >= 0 ? [first, last] : whole >= 0 ? [whole, last] : [first, last]).filter(
    (at) => at >= 0,
  );

  const voters = rows.map((row): RollEntry => {
    const written = cellOf(row, emailAt);
    const address = splitAddress(written);
    // Typed lines have the name and the address in one cell, or the name alone.
    const named = (header ? nameColumns : others(row))
      .map((at) => cellOf(row, at))
      .filter(isFilled)
      .join(" ");
    // Beside a name, a cell that is more than an address goes on as it is, to be queried.
    const email = named && address.name && !written.includes("<") ? written : address.email || (named && written);
    const name = named || address.name || email;
    if (!header && row === rows[0] && named && written && !address.email) {
      throw new InputError(`Row ${row.number} may be a row of headings. If so, call its columns name and email.`);
    }
    if (!name) throw new InputError(`Row ${row.number} has neither a name nor an address.`);
    if (!header && /@|[,;].*[,;]/.test(name) && name !== email) {
      throw new InputError(
        `Row ${row.number} may hold several voters or columns. Put one voter on each line, or add a row of headings such as name,email.`,
      );
    }
    if (contestsAt < 0) return { name, ...(email && { email }) };
    const cell = cellOf(row, contestsAt);
    const slugs = contestsIn(cell, slugByKey);
    if (slugs) return { name, ...(email && { email }), contests: slugs };
    throw new InputError(
      `Row ${row.number}, column ${columnLetter(contestsAt)}: ${cell ? `${quoted(cell)} is not a contest` : "it names no contest"}. ` +
        `Write "all", or one or more of these with ; between: ${listed(contests.map(({ title }) => quoted(title)))}.`,
    );
  });
  const read = [...nameColumns, emailAt, contestsAt];
  const unread = header?.cells.filter((heading, at) => isFilled(heading) && !read.includes(at)) ?? [];
  return { voters, rows: rows.map(({ number }) => number), unread };
}
