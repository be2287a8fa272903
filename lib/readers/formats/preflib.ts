// PrefLib's categorical preferences (.cat), as in FORMAT_SPECIFICATION.md of PrefLib/PrefLib-Data.
import { InputError } from "../../ballots/input-error.ts";
import { checkCandidateCount, checkNames, nameKey, tidyName } from "../../ballots/names.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { ranksAreNotScores, readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { decimalText } from "../../ballots/scale.ts";
import { categoryCell, cellReader, type Cell } from "../scores/cell.ts";
import { APPROVAL, settle } from "../scores/settle.ts";
import { CODE, isUsed, Tally } from "../scores/tally.ts";
import type { TextFile } from "../text/encoding.ts";
import { forEachLine } from "../text/lines.ts";
import { quoted } from "../../ballots/wording.ts";
import { namesFromTitles } from "./shared-titles.ts";
import { refuseOtherCount } from "./stated-count.ts";
import { t } from "../../language/translate.ts";

const MOST_CATEGORIES = 1_000;

interface Header {
  readonly candidates: readonly string[];
  readonly candidateOfId: ReadonlyMap<number, number>;
  readonly categories: readonly string[];
  readonly cells: readonly Cell[];
  readonly isApproval: boolean;
  readonly tally: Tally;
}

export async function readPreflib(file: TextFile, options: ReadOptions): Promise<ReadResult> {
  const ledger = new RowLedger(options);
  const metadata = new Map<string, string>();
  let header: Header | undefined;
  let votersLine: number | undefined;
  let skipped = 0;
  await forEachLine(file, (line, number) => {
    if (line === "") return ledger.skip("empty", number);
    if (line.startsWith("#")) {
      const colon = line.indexOf(":");
      const key = line.slice(1, Math.max(colon, 1)).trim().toUpperCase();
      if (!header && metadata.size < 10_000) metadata.set(key, line.slice(colon + 1).trim());
      if (key === "NUMBER VOTERS") votersLine = number;
      ledger.header++;
    } else if (ledger.skipIfAsked(number)) {
      skipped += parseInt(line) || 0;
    } else {
      header ??= readHeader(metadata, options);
      readPreference(header, line, number, ledger);
    }
  });

  const { candidates, categories, cells, isApproval, tally } = header ?? readHeader(metadata, options);
  const settled = settle(tally, {
    candidates,
    options,
    declared: isApproval ? APPROVAL : undefined,
    emptyCells: isApproval ? "lowest" : "blank",
    acceptsAnyScore: true,
    placeOf: (line, candidate) => t("reader.at.line", { line, what: quoted(candidates[candidate]) }),
  });
  const notices: string[] = [];
  if (isApproval)
    notices.push(
      t("reader.preflib.approval", { category: quoted(categories[cells.findIndex(({ kind }) => kind === "yes")]) }),
    );
  if (isUsed(tally.entries[CODE.empty])) {
    notices.push(t("reader.preflib.unlisted", { meaning: settled.emptyCells }));
  }
  const stated = metadata.get("NUMBER VOTERS");
  refuseOtherCount({ what: "ballots", stated, line: votersLine, found: settled.ballots.voters, skipped }, options);
  const categoryScores = Object.fromEntries(categories.map((category, index) => [category, scoreText(cells[index])]));
  return readResult("preflib", settled, ledger, { notices, categoryScores });
}

function readHeader(metadata: ReadonlyMap<string, string>, options: ReadOptions): Header {
  const type = metadata.get("DATA TYPE")?.toLowerCase() || (metadata.has("NUMBER UNIQUE ORDERS") ? "soi" : "cat");
  if (/^[st]o[ci]$/.test(type)) throw ranksAreNotScores("format", `PrefLib .${type}`);
  if (type !== "cat") throw new InputError(t("reader.preflib.otherType", { type: quoted(type) }));

  const alternatives = numberedNames(metadata, "ALTERNATIVE NAME", "NUMBER ALTERNATIVES", checkCandidateCount);
  const categories = numberedNames(metadata, "CATEGORY NAME", "NUMBER CATEGORIES", (count) => {
    if (count > MOST_CATEGORIES) throw new InputError(t("reader.limits.categories", { limit: MOST_CATEGORIES }));
  }).map(([, name]) => name);
  const candidates = namesFromTitles(alternatives.map(([id, title]) => ({ id: String(id), title }))).names;
  checkNames(candidates, (index) => t("reader.place.alternative", { id: alternatives[index][0] }));
  const isApproval =
    categories.length <= 2 && !mayRunUpwards(categories) && Object.keys(options.categoryScores ?? {}).length === 0;
  return {
    candidates,
    candidateOfId: new Map(alternatives.map(([id], index) => [id, index])),
    categories,
    cells: isApproval ? approvalCells(categories) : scoredCells(categories, options),
    isApproval,
    tally: new Tally(candidates.length),
  };
}

/** Lines such as "ALTERNATIVE NAME 3: Ada". One without a name is called by its number. */
function numberedNames(
  metadata: ReadonlyMap<string, string>,
  prefix: string,
  countKey: string,
  checkCount: (count: number) => void,
): [id: number, name: string][] {
  const named = [...metadata.keys()].filter((key) => key.startsWith(`${prefix} `)).length;
  const count = Number(metadata.get(countKey) || named);
  if (!Number.isInteger(count) || count < Math.max(named, 1)) {
    throw new InputError(t("reader.preflib.badHeader", { key: quoted(`# ${countKey}`), lines: quoted(`# ${prefix}`) }));
  }
  checkCount(count);
  // The specification numbers from 1, but some tools write from 0.
  const first = metadata.has(`${prefix} 0`) ? 0 : 1;
  return Array.from({ length: count }, (_, index) => {
    const id = first + index;
    return [id, tidyName(metadata.get(`${prefix} ${id}`) ?? "") || String(id)];
  });
}

/** One name alone hints that the worse category comes first. */
function mayRunUpwards(categories: readonly string[]): boolean {
  const [first, second] = categories.map(cellReader({}));
  return categories[0] === "0" || (first.kind === "no") !== (second?.kind === "yes");
}

/** Categories come best first, unless their names plainly say otherwise. */
function approvalCells(categories: readonly string[]): Cell[] {
  const named = categories.map(cellReader({}));
  return named[0].kind === "no" && named[1]?.kind === "yes" ? named : [{ kind: "yes" }, { kind: "no" }];
}

function scoredCells(categories: readonly string[], { categoryScores = {} }: ReadOptions): Cell[] {
  const given = new Map(Object.entries(categoryScores).map(([category, score]) => [nameKey(category), score]));
  const keys = categories.map(nameKey);
  const scores = keys.map((key, index) => {
    const number = String(index + 1);
    return given.get(key) ?? (keys.includes(number) ? undefined : given.get(number));
  });
  if (scores.every((score) => score !== undefined)) {
    return scores.map((score, index) => categoryCell(categories[index], score));
  }
  throw new ReadError(
    t("reader.preflib.needsScores", { count: categories.length }),
    categories.map(
      (category, index) => `${index + 1}. ${quoted(category)}${scores[index] === undefined ? "" : " (given)"}`,
    ),
    { option: "categoryScores", choices: categories },
  );
}

function scoreText(cell: Cell): string {
  return cell.kind === "score"
    ? decimalText(cell.value)
    : cell.kind === "blank"
      ? "blank"
      : cell.kind === "yes"
        ? "1"
        : "0";
}

/** Such as "13: {1,4},{},2". */
function readPreference(
  { candidates, candidateOfId, categories, cells, tally }: Header,
  line: string,
  number: number,
  ledger: RowLedger,
): void {
  const [, count, list] = /^(\d+):(.*)$/.exec(line.replace(/\s+/g, " ").replace(/ ?([:,{}]) ?/g, "$1")) ?? [];
  const groups = list?.match(/\{[\d,]*\}|\d+/g);
  if (!groups || groups.join(",") !== list) {
    return tally.fault(number, () => t("reader.preflib.malformed", { line: number, example: '"3: {1,2},{3}"' }));
  }
  if (groups.length !== categories.length) {
    return tally.fault(number, () =>
      t("reader.preflib.otherGroups", { line: number, count: groups.length, categories: categories.length }),
    );
  }
  if (Number(count) === 0) return ledger.skip("zero-count", number);
  tally.startSparse();
  groups.forEach((group, category) => {
    const text = scoreText(cells[category]);
    for (const id of group.match(/\d+/g) ?? []) {
      const candidate = candidateOfId.get(Number(id));
      if (candidate === undefined)
        tally.fault(number, () => t("reader.preflib.stranger", { line: number, id: quoted(id, 20) }));
      else if (tally.isListed(candidate))
        tally.fault(number, () => t("reader.file.listsTwice", { line: number, name: quoted(candidates[candidate]) }));
      else tally.putCell(candidate, cells[category], number, text);
    }
  });
  tally.fillUnlisted(CODE.empty, number);
  tally.add(Number(count));
  ledger.ballots++;
}
