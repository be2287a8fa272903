// The JSON export of BetterVoting: {Election: {races}, Ballots: [{votes: [{race_id, scores}]}]}.
import { z } from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { checkNames, tidyName } from "../../ballots/names.ts";
import { racesWanted, type Race } from "../race.ts";
import type { Reading, ReadOptions } from "../read-options.ts";
import { leftOutAs } from "../read-report.ts";
import { ranksAreNotScores, readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { parseRange } from "../../ballots/scale.ts";
import { cellReader, type CellReader } from "../scores/cell.ts";
import { APPROVAL, settle, type Settling } from "../scores/settle.ts";
import { CODE, Tally } from "../scores/tally.ts";
import type { TextFile } from "../text/encoding.ts";
import { quoted } from "../../ballots/wording.ts";
import { forEachJsonValue, parseShape } from "./json-stream.ts";
import { t } from "../../language/translate.ts";

const id = z.union([z.string(), z.number()]).transform((value) => String(value).trim());
const electionSchema = z.object({
  races: z.array(
    z.object({
      race_id: id,
      title: z.string().nullish(),
      voting_method: z.string(),
      candidates: z.array(z.object({ candidate_id: id, candidate_name: z.string() })),
    }),
  ),
});
const scoreSchema = z.object({
  candidate_id: id.nullish(),
  score: z.union([z.number(), z.string(), z.boolean()]).nullish(),
  write_in_name: z.string().nullish(),
});
const ballotSchema = z.object({
  status: z.string().nullish(),
  votes: z.array(z.object({ race_id: id, scores: z.array(scoreSchema) })),
});

type RaceDefinition = z.output<typeof electionSchema>["races"][number];
type Score = z.output<typeof scoreSchema>;

export async function readBetterVoting(file: TextFile, election: unknown, options: ReadOptions): Promise<Race[]> {
  const { races } = parseShape(electionSchema, election, "election");
  const titles = races.map(({ title, race_id }) => tidyName(title ?? "") || race_id);
  const [ledger, read] = [new RowLedger(options), cellReader(options)];
  const counts = racesWanted(titles, options).map((index) => ({ index, count: new RaceCount(races[index], read) }));
  const countOfId = new Map(counts.map(({ index, count }) => [races[index].race_id, count]));
  let [number, cast] = [0, 0];
  await forEachJsonValue(file, ["$.Ballots.*", "$.ballots.*"], (value) => {
    if (ledger.skipIfAsked(++number)) return;
    const { status, votes } = parseShape(ballotSchema, value, "ballot", number);
    if (status && status !== "submitted") return ledger.skip("not-cast", number);
    cast++;
    const scoresOfId = new Map<string, Score[]>();
    for (const { race_id, scores } of votes) scoresOfId.set(race_id, [...(scoresOfId.get(race_id) ?? []), ...scores]);
    for (const [raceId, scores] of scoresOfId) countOfId.get(raceId)?.take(scores, number);
  });

  return counts.map(({ index, count }) => ({
    selection: { titles, chosen: index + 1 },
    names: count.candidates,
    listsOnlyTicked: false,
    isEmpty: count.ledger.ballots === 0,
    read(wanted: Reading): ReadResult {
      const { candidates, tally, writeIns } = count;
      const scoring = scoringOf(races[index].voting_method, titles[index]);
      checkNames(candidates);
      if (count.candidateOfId.size < candidates.length) throw new InputError(t("reader.betterVoting.sameId"));
      const placeOf: Settling["placeOf"] = (ballot, candidate) =>
        t("reader.at.ballot", { ballot, what: quoted(candidates[candidate]) });
      const settled = settle(tally, { candidates, options: wanted, keepsTally: true, placeOf, ...scoring });
      const notices = writeIns > 0 ? [t("reader.notices.writeInScores", { count: writeIns })] : [];
      const race = { titles, chosen: index + 1 };
      return readResult("bettervoting-json", settled, ledger.withRace(count.ledger, cast), {
        race,
        notices,
        leftOut: leftOutAs(null, writeIns),
      });
    },
  }));
}

class RaceCount {
  readonly candidates: readonly string[];
  readonly candidateOfId: ReadonlyMap<string, number>;
  readonly tally: Tally;
  readonly ledger = new RowLedger({});
  writeIns = 0;

  constructor(
    { candidates }: RaceDefinition,
    private readonly read: CellReader,
  ) {
    this.candidates = candidates.map(({ candidate_name }) => tidyName(candidate_name));
    this.candidateOfId = new Map(candidates.map(({ candidate_id }, index) => [candidate_id, index]));
    // A race of write-ins alone is refused only if it is the one to be read.
    this.tally = new Tally(Math.max(candidates.length, 1));
  }

  take(scores: readonly Score[], number: number): void {
    const { tally, candidates } = this;
    tally.startSparse();
    for (const { candidate_id, score, write_in_name } of scores) {
      const candidate = this.candidateOfId.get(candidate_id ?? "");
      const text = String(score ?? "");
      if (candidate === undefined && write_in_name) {
        this.writeIns++;
      } else if (candidate === undefined) {
        tally.fault(number, () => t("reader.betterVoting.stranger", { number, name: quoted(candidate_id ?? "") }));
      } else if (tally.isListed(candidate)) {
        tally.fault(number, () => t("reader.betterVoting.twice", { number, name: quoted(candidates[candidate]) }));
      } else {
        tally.putCell(candidate, this.read(text), number, text);
      }
    }
    tally.fillUnlisted(CODE.empty, number);
    tally.add(1);
    this.ledger.ballots++;
  }
}

function scoringOf(method: string, title: string): Pick<Settling, "declared" | "emptyCells"> {
  const name = method.trim().toLowerCase();
  if (name === "star" || name === "star_pr") return { declared: parseRange("0..5"), emptyCells: "blank" };
  if (name === "approval" || name === "plurality") return { declared: APPROVAL, emptyCells: "lowest" };
  if (["irv", "stv", "rankedrobin"].includes(name)) throw ranksAreNotScores("race", quoted(title));
  throw new InputError(t("reader.betterVoting.unknownMethod", { race: quoted(title), method: quoted(method) }));
}
