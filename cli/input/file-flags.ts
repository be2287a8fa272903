// The flags that say how to read a ballot file.
import { InvalidArgumentError, Option, type Command } from "commander";
import type { BlankPolicy } from "../../lib/quality/rules.ts";
import {
  COLUMN_ROLES,
  EMPTY_CELL_MEANINGS,
  ROW_MEANINGS,
  type ColumnOverride,
  type ReadOptions,
} from "../../lib/readers/read-options.ts";

type SameAsOption =
  | "scale"
  | "race"
  | "sheet"
  | "encoding"
  | "delimiter"
  | "headerRow"
  | "emptyCells"
  | "emptyRows"
  | "hiddenRows"
  | "notRanks"
  | "notRepeated";

export interface FileFlags extends Pick<ReadOptions, SameAsOption> {
  /** The path of the list. */
  readonly candidates?: string;
  readonly match?: readonly (readonly [string, string])[];
  readonly blankValue?: readonly string[];
  readonly column?: readonly ColumnOverride[];
  readonly skipRow?: readonly number[];
  readonly keepRow?: readonly number[];
  readonly category?: readonly (readonly [string, string])[];
  /** The rule flag, where the command has it. */
  readonly blank?: BlankPolicy;
}

export function addFileFlags(command: Command): Command {
  const inGroup = (option: Option): Option => option.helpGroup("Reading the ballot file:");
  const repeated = <T>(flags: string, help: string, parse: (text: string) => T): Option =>
    new Option(flags, `${help} (repeatable)`).argParser((text, earlier: T[] = []) => [...earlier, parse(text)]);
  for (const option of [
    new Option("--candidates <file>", 'a table of the candidates: the column "name", and any columns of groups'),
    repeated(
      "--match <name=column>",
      "a name from --candidates, and its heading, column letter or ticked answer in the file",
      splitPair,
    ),
    new Option("--scale <min..max>", "the lowest and highest score, such as 0..9"),
    repeated("--blank-value <text>", 'a cell value that means "no opinion"', String),
    new Option("--race <n|title>", "the race to read, where the file has several"),
    new Option("--sheet <n|name>", "the sheet to read, where the workbook has several"),
    new Option("--encoding <name>", "the text encoding, such as windows-1250"),
    new Option("--delimiter <character>", 'the character between cells, or "tab"'),
    new Option("--header-row <n>", "the row that names the candidates; 0 for none").argParser(parseRow),
    repeated(
      "--column <column=role>",
      `what a column holds, by its heading or letter, such as Age=ignore; the roles are ${COLUMN_ROLES.join(", ")}`,
      parseColumn,
    ),
    repeated("--skip-row <n>", "a row to leave out, numbered as in a spreadsheet", parseRow),
    repeated("--keep-row <n>", "a row to read as a ballot, whatever it looks like", parseRow),
    repeated(
      "--category <name=score>",
      "the score that a word or category stands for, such as Good=2 or Unsure=blank",
      splitPair,
    ),
    new Option("--empty-cells <meaning>", "whether an empty cell is a blank or the lowest score").choices(
      EMPTY_CELL_MEANINGS,
    ),
    new Option("--empty-rows <meaning>", "whether a row of empty cells is skipped or is a blank ballot").choices(
      ROW_MEANINGS,
    ),
    new Option("--hidden-rows <meaning>", "whether a sheet's hidden rows are skipped or are ballots").choices(
      ROW_MEANINGS,
    ),
    new Option("--not-ranks", "what looks like ranks is scores, where higher is better, or ticks"),
  ]) {
    command.addOption(inGroup(option));
  }
  return command;
}

function parseRow(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a row's number.");
  return Number(text);
}

/** At the last "=", since a name may hold one. */
function splitPair(text: string): [string, string] {
  const at = text.lastIndexOf("=");
  if (at < 0) throw new InvalidArgumentError('Give a name, then "=", then its value.');
  return [text.slice(0, at), text.slice(at + 1)];
}

function parseColumn(text: string): ColumnOverride {
  const [column, wanted] = splitPair(text);
  const role = COLUMN_ROLES.find((known) => known === wanted);
  if (!role) throw new InvalidArgumentError(`The role is one of ${COLUMN_ROLES.join(", ")}.`);
  return { column, role };
}
