// Pabulib's participatory budgets (.pb): the sections META, PROJECTS and VOTES, each a table split at semicolons.
import { compareFractions, fraction } from "../../ballots/fraction.ts";
import { InputError } from "../../ballots/input-error.ts";
import { checkCandidateCount, checkNames } from "../../ballots/names.ts";
import type { ReadOptions } from "../read-options.ts";
import { ranksAreNotScores, readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import type { Range } from "../../ballots/scale.ts";
import { cellReader, parseNumber, type CellReader } from "../scores/cell.ts";
import { APPROVAL, settle } from "../scores/settle.ts";
import { CODE, Tally } from "../scores/tally.ts";
import { scanCsv, type RowSink } from "../text/csv.ts";
import { utf8Chunks, type TextFile } from "../text/encoding.ts";
import { quoted } from "../../ballots/wording.ts";
import { namesFromTitles, type Titled } from "./shared-titles.ts";
import { refuseOtherCount } from "./stated-count.ts";
import { t } from "../../language/translate.ts";
import { shortList } from "../../language/short-list.ts";

const VOTE_TYPES = ["approval", "choose-1", "cumulative", "scoring"];
const NUMBER_COLUMNS = ["cost", "votes", "score", "selected", "latitude", "longitude"];
const REQUIRED_COLUMNS = new Map([
  ["META", []],
  ["PROJECTS", ["project_id"]],
  ["VOTES", ["vote"]],
]);

export async function readPabulib(file: TextFile, options: ReadOptions): Promise<ReadResult> {
  const scan = new PabulibScan(options);
  await scanCsv(utf8Chunks(file), ";", scan);
  const { meta, projects, ledger, votes } = scan;
  if (!votes) throw new InputError(t("reader.pabulib.noVotes"));

  const { names, shared } = namesFromTitles(projects);
  const project = (index: number): string => t("reader.place.project", { id: quoted(projects[index].id) });
  checkNames(names, project);
  const settled = settle(votes.tally, {
    candidates: names,
    options,
    declared: votes.hasPoints ? declaredRange(meta) : APPROVAL,
    emptyCells: "lowest",
    acceptsAnyScore: true,
    placeOf: (line, candidate) => t("reader.at.line", { line, what: project(candidate) }),
  });

  const notices = [t("reader.pabulib.costsIgnored"), t("reader.pabulib.unlisted", { score: votes.unlisted })];
  if (shared > 0) notices.push(t("reader.pabulib.sharedTitle", { count: shared }));
  if (votes.repeats > 0) {
    const lines = shortList(votes.repeatLines, votes.repeats);
    notices.push(t("reader.pabulib.countedOnce", { count: votes.repeats, lines }));
  }
  for (const [key, what, found] of [
    ["num_projects", "projects", projects.length],
    ["num_votes", "ballots", ledger.ballots],
  ] as const) {
    refuseOtherCount(
      { what, found, skipped: options.skipRows?.length ?? 0, stated: meta.get(key), line: scan.lineOfKey.get(key) },
      options,
    );
  }
  return readResult("pabulib", settled, ledger, { notices, delimiter: ";", sourceIds: projects.map(({ id }) => id) });
}

/** From 0, which an unlisted project gets, to the most points that one project can get. */
function declaredRange(meta: ReadonlyMap<string, string>): Range | undefined {
  const number = (key: string): ReturnType<typeof parseNumber> => parseNumber(meta.get(key) ?? "");
  const isScoring = meta.get("vote_type") === "scoring";
  const [lowest, max] = [number("min_points"), number("max_points") ?? (isScoring ? null : number("max_sum_points"))];
  const min = lowest && lowest.n < 0n ? lowest : fraction(0);
  return max && compareFractions(min, max) < 0 ? { min, max } : undefined;
}

class PabulibScan implements RowSink {
  readonly meta = new Map<string, string>();
  readonly lineOfKey = new Map<string, number>();
  readonly projects: Titled[] = [];
  readonly ledger: RowLedger;
  votes: Votes | undefined;
  private section = "";
  private headings: string[] | null = null;

  constructor(private readonly options: ReadOptions) {
    this.ledger = new RowLedger(options);
  }

  row(untrimmed: string[], line: number): boolean {
    const cells = untrimmed.map((cell) => cell.trim());
    const filled = cells.findLastIndex((cell) => cell !== "") + 1;
    if (filled === 0) {
      this.ledger.skip("empty", line);
    } else if (filled === 1 && REQUIRED_COLUMNS.has(cells[0].toUpperCase())) {
      if (this.votes) throw new InputError(t("reader.pabulib.lateSection", { line }));
      [this.section, this.headings] = [cells[0].toUpperCase(), null];
      this.ledger.header++;
    } else if (this.section !== "VOTES" || !this.headings) {
      this.readHeaderLine(cells.slice(0, filled), untrimmed, line);
      this.ledger.header++;
    } else if (!this.ledger.skipIfAsked(line)) {
      this.votes ??= new Votes(this.meta, this.projects, this.headings, cellReader(this.options));
      this.votes.take(cells.slice(0, filled), line);
      this.ledger.ballots++;
    }
    return true;
  }

  private readHeaderLine(cells: string[], untrimmed: readonly string[], line: number): void {
    const { section, headings } = this;
    if (section === "META") {
      if (this.meta.size >= 1_000) return;
      this.meta.set(cells[0].toLowerCase(), cells[1]?.toLowerCase() ?? "");
      this.lineOfKey.set(cells[0].toLowerCase(), line);
    } else if (!headings) {
      const named = (this.headings = cells.map((cell) => cell.toLowerCase()));
      const missing = REQUIRED_COLUMNS.get(section)?.find((column) => !named.includes(column));
      if (missing) throw new InputError(t("reader.pabulib.missingColumn", { line, section, column: quoted(missing) }));
    } else if (section === "PROJECTS") {
      const project = withWholeTitle(untrimmed, headings, line);
      const id = project[headings.indexOf("project_id")] ?? "";
      if (id === "" || this.projects.some((project) => project.id === id)) {
        throw new InputError(t("reader.pabulib.badId", { line, id: quoted(id) }));
      }
      checkCandidateCount(this.projects.push({ id, title: project[headings.indexOf("name")] ?? "" }));
    }
  }
}

/** Some programs leave a title's semicolons unquoted. The numbers that follow the title show where it ends. */
function withWholeTitle(cells: readonly string[], headings: readonly string[], line: number): string[] {
  const name = headings.indexOf("name");
  const text = headings.findIndex((heading, index) => index > name && !NUMBER_COLUMNS.includes(heading));
  const numbers = headings.slice(name + 1, text < 0 ? undefined : text);
  const extra = name < 0 ? 0 : Math.max(cells.length - headings.length, 0);
  for (let taken = 0; taken <= extra; taken++) {
    const title = name < 0 ? [] : [cells.slice(name, name + taken + 1).join(";")];
    const row = (name < 0 ? cells : [...cells.slice(0, name), ...title, ...cells.slice(name + taken + 1)]).map((cell) =>
      cell.trim(),
    );
    const fits = row.slice(headings.length).every((cell) => cell === "") || (name >= 0 && text > name + 1);
    const hasNumbers = numbers.every((_, at) => row[name + 1 + at] === "" || parseNumber(row[name + 1 + at] ?? "0"));
    if (fits && (extra === 0 || hasNumbers)) return row;
  }
  throw new InputError(t("reader.pabulib.longProject", { line }));
}

class Votes {
  readonly tally: Tally;
  readonly hasPoints: boolean;
  readonly unlisted: string;
  readonly repeatLines: number[] = [];
  repeats = 0;
  private readonly candidateOfId: ReadonlyMap<string, number>;

  constructor(
    meta: ReadonlyMap<string, string>,
    projects: readonly Titled[],
    private readonly headings: readonly string[],
    private readonly read: CellReader,
  ) {
    const type = meta.get("vote_type") ?? "";
    if (type === "ordinal") throw ranksAreNotScores("ordinal");
    if (!VOTE_TYPES.includes(type)) {
      throw new InputError(t("reader.pabulib.unknownType", { type: quoted(type), types: shortList(VOTE_TYPES) }));
    }
    this.hasPoints = type === "cumulative" || type === "scoring";
    if (this.hasPoints && !headings.includes("points")) {
      throw new InputError(t("reader.pabulib.noPoints", { type }));
    }
    this.unlisted =
      (type === "scoring" && parseNumber(meta.get("default_score") ?? "") && meta.get("default_score")) || "0";
    this.tally = new Tally(projects.length);
    this.candidateOfId = new Map(projects.map(({ id }, index) => [id, index]));
  }

  take(cells: readonly string[], line: number): void {
    const { tally, hasPoints } = this;
    const list = (column: string): string[] => {
      const text = cells[this.headings.indexOf(column)] ?? "";
      return text === "" ? [] : text.split(",").map((item) => item.trim());
    };
    const [ids, points] = [list("vote"), hasPoints ? list("points") : []];
    if (cells.length > this.headings.length) return tally.fault(line, () => t("reader.pabulib.longVote", { line }));
    if (hasPoints && points.length !== ids.length) {
      return tally.fault(line, () =>
        t("reader.pabulib.otherPoints", { line, count: ids.length, points: points.length }),
      );
    }
    let hasRepeat = false;
    tally.startSparse();
    ids.forEach((id, index) => {
      const candidate = this.candidateOfId.get(id);
      if (candidate === undefined)
        return tally.fault(line, () => t("reader.pabulib.stranger", { line, id: quoted(id, 40) }));
      if (!tally.isListed(candidate)) {
        if (hasPoints) tally.putCell(candidate, this.read(points[index]), line, points[index]);
        else tally.put(candidate, CODE.yes, line);
      } else if (hasPoints) {
        // Whether its points add up or one of them stands is for the commission to say.
        tally.fault(line, () => t("reader.pabulib.twice", { line, id: quoted(id, 40) }));
      } else {
        hasRepeat = true;
      }
    });
    if (hasRepeat && ++this.repeats <= 20) this.repeatLines.push(line);
    tally.fillUnlisted(
      hasPoints ? tally.codeOf(this.read(this.unlisted), this.unlisted) : CODE.no,
      line,
      this.unlisted,
    );
    tally.add(1);
  }
}
