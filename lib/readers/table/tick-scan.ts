// A race whose cells hold names. Equal answers are merged as they come, and split into names once all have been seen.
import { LIMITS } from "../../ballots/limits.ts";
import { checkNames, compareNames, nameKey } from "../../ballots/names.ts";
import type { Race } from "../race.ts";
import type { Reading } from "../read-options.ts";
import { leftOutAs, type Selection } from "../read-report.ts";
import { overvoteNotices, withLeftOut, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { cellReader } from "../scores/cell.ts";
import { APPROVAL, settle } from "../scores/settle.ts";
import { CODE, Tally } from "../scores/tally.ts";
import { describeColumn, type Column } from "./columns.ts";
import type { RowTaker, TableScan } from "./table-scan.ts";
import { isFilled } from "./table.ts";
import { nameSplitter, refuseOrderings, refuseOwnWords, refuseSplitNames, separatorOf } from "./ticked-names.ts";
import { Turnout } from "./turnout.ts";
import { t } from "../../language/translate.ts";

const [OVERVOTE, UNDERVOTE, WRITE_IN] = [/^overvote[ds]?$/i, /^undervote[ds]?$/i, /^write[- ]?in\b/i];

interface Answer {
  readonly cells: readonly string[];
  readonly row: number;
  rows: number;
  voters: number;
}

/** By the names that an answer lists. */
type IsBallot = (list: readonly string[]) => boolean;

export class TickScan implements RowTaker {
  private readonly answers = new Map<string, Answer>();

  constructor(
    readonly columns: readonly Column[],
    private readonly holdsBackEmpty: boolean,
  ) {}

  take(row: readonly string[], number: number, voters: number): void {
    const cells = this.columns.map(({ index }) => row[index] ?? "").filter(isFilled);
    if (cells.length === 0 && this.holdsBackEmpty) return;
    const key = cells.join("\0");
    const answer = this.answers.get(key) ?? { cells, row: number, rows: 0, voters: 0 };
    this.answers.set(key, answer);
    answer.rows++;
    answer.voters += voters;
  }

  /** `isKnown` tells listed names, where there is a list. */
  toRace(scan: TableScan, selection: Selection, isKnown?: (text: string) => boolean): Race {
    const { layout } = scan.survey;
    // Without the blank values, by which a proof could otherwise strike out a candidate.
    const read = cellReader({});
    const blank = scan.blankBallots(this.columns[0]);
    const answers = [...this.answers.values(), ...(blank.rows > 0 ? [{ ...blank, cells: [], row: 0 }] : [])];
    const given = layout.tickSeparator;
    const separator =
      given === undefined
        ? separatorOf(
            answers.flatMap(({ cells }) => cells),
            isKnown,
          )
        : given;
    const split = nameSplitter(
      answers.flatMap(({ cells }) => cells),
      separator,
      isKnown,
    );
    const lists = answers.map(({ cells }) => cells.flatMap(split));
    const isName = (text: string): boolean =>
      isKnown?.(text) ||
      !([OVERVOTE, UNDERVOTE, WRITE_IN].some((form) => form.test(text)) || read(text).kind === "no-opinion");

    const found = new Map<string, { name: string; ticks: number }>();
    lists.forEach((list, at) => {
      for (const text of list.filter(isName)) {
        const { name, ticks } = found.get(nameKey(text)) ?? { name: text, ticks: 0 };
        found.set(nameKey(text), { name: text < name ? text : name, ticks: ticks + answers[at].rows });
      }
    });
    // With a list, answers in the voters' own words must not break the limit on candidates.
    const kept = [...found.values()].sort(
      (a, b) => Number(isKnown?.(b.name) ?? 0) - Number(isKnown?.(a.name) ?? 0) || b.ticks - a.ticks,
    );
    // Sorted, since the order of first sight would let the order of rows show in what is published.
    const names = kept
      .slice(0, isKnown && LIMITS.candidates)
      .map(({ name }) => name)
      .sort(compareNames);
    const rareNames = new Set(kept.filter(({ ticks }) => ticks === 1).map(({ name }) => name));
    const place = describeColumn(this.columns[0]);

    const readRace = (options: Reading, isBallot?: IsBallot): ReadResult => {
      const filled = lists.map((list) => list.filter(isName)).filter(({ length }) => length > 0);
      if (this.columns.length === 1 && !options.notRanks) refuseOrderings(filled, names.length, this.columns[0]);
      if (!isKnown && separator === "," && names.some((name) => /\p{L}/u.test(name))) refuseSplitNames(filled, place);
      if (!isKnown) refuseOwnWords(names, rareNames, place);
      if (!isKnown) checkNames(names, () => place);
      const { tally, ledger, notices, writeIns } = tallyTicks(answers, lists, names, isBallot);
      tally.faults.push(...scan.faults);
      const candidates = names.length > 0 ? names : [""];
      const settled = settle(tally, {
        candidates,
        options,
        declared: APPROVAL,
        emptyCells: "lowest",
        placeOf: (row) => t("reader.at.row", { row }),
      });
      const whoStands = t("reader.notices.tickedNames", { column: place, rare: rareNames.size });
      const result = scan.result(settled, ledger, selection, [...(isKnown ? [] : [whoStands]), ...notices]);
      return withLeftOut(result, leftOutAs(null, writeIns));
    };
    const whole = { isEmpty: answers.length === 0, read: (options: Reading) => readRace(options) };
    // Unlisted names are no sign of another contest here: they may be write-ins.
    const part: Race["part"] = (listed) => {
      if (!listed.isShared || layout.isCastVoteRecord) return whole;
      const keys = new Set([...listed.names].map(nameKey));
      // Nothing says which other names belong together, so each is a race of its own.
      const raceOf = new Map(names.map((name, at) => [nameKey(name), keys.has(nameKey(name)) ? 0 : at + 1]));
      const turnout = new Turnout();
      lists.forEach((list, at) =>
        turnout.add(
          list.flatMap((text) => raceOf.get(nameKey(text)) ?? []),
          answers[at].rows,
          answers[at].voters,
        ),
      );
      const hasBlanks = turnout.blankBallots(0, scan.survey.options.emptyRows).rows > 0;
      const isBallot: IsBallot = (list) => hasBlanks || list.some((text) => keys.has(nameKey(text)));
      return { isEmpty: false, read: (options) => readRace(options, isBallot) };
    };
    return { selection, names, rareNames, listsOnlyTicked: true, ...whole, part };
  }
}

function tallyTicks(
  answers: readonly Answer[],
  lists: readonly (readonly string[])[],
  names: readonly string[],
  isBallot: IsBallot = () => true,
): { tally: Tally; ledger: RowLedger; notices: string[]; writeIns: number } {
  const candidateOfKey = new Map(names.map((name, candidate) => [nameKey(name), candidate]));
  const [tally, ledger] = [new Tally(Math.max(names.length, 1)), new RowLedger({})];
  let [overvotes, writeIns] = [0, 0];
  answers.forEach(({ row, rows, voters }, at) => {
    if (!isBallot(lists[at])) return;
    const isOvervote = lists[at].some((text) => OVERVOTE.test(text));
    if (isOvervote) overvotes += voters;
    tally.startSparse();
    for (const text of isOvervote ? [] : lists[at]) {
      const candidate = candidateOfKey.get(nameKey(text));
      if (candidate !== undefined) tally.put(candidate, CODE.yes, row);
      else if (WRITE_IN.test(text)) writeIns += voters;
    }
    tally.fillUnlisted(CODE.lowest, row);
    tally.add(voters);
    ledger.ballots += rows;
  });
  return { tally, ledger, writeIns, notices: overvoteNotices(overvotes, writeIns) };
}
