// NIST SP 1500-103 cast vote records in JSON. The standard's "contest" is our race.
import { InputError } from "../../ballots/input-error.ts";
import { checkNames, tidyName } from "../../ballots/names.ts";
import { racesWanted, type Race } from "../race.ts";
import type { Reading, ReadOptions } from "../read-options.ts";
import { readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { cellReader } from "../scores/cell.ts";
import { settle } from "../scores/settle.ts";
import type { TextFile } from "../text/encoding.ts";
import { quoted } from "../../ballots/wording.ts";
import { forEachJsonValue, parseShape } from "./json-stream.ts";
import { ContestCount } from "./nist-count.ts";
import { definitionsSchema, recordSchema, type CastContest, type Contest } from "./nist-schema.ts";
import { namesFromTitles, type Titled } from "./shared-titles.ts";
import { t } from "../../language/translate.ts";

export async function readNistCvr(file: TextFile, head: unknown, options: ReadOptions): Promise<Race[]> {
  const definitions = parseShape(definitionsSchema, head, "report");
  const contests = definitions.Election.flatMap(({ Contest }) => Contest);
  const titles = contests.map((contest) => tidyName(contest.Name ?? "") || contest["@id"]);
  const [ledger, read] = [new RowLedger(options), cellReader(options)];
  const named = [...definitions.Election.flatMap(({ Candidate }) => Candidate), ...definitions.Party];
  const nameOfId = new Map(named.map((item) => [item["@id"], item.Name]));
  const counts = racesWanted(titles, options).map((index) => {
    const choices = candidateChoices(nameOfId, contests[index]);
    const count = new ContestCount(contests[index], titles[index], choices, read);
    return { index, count, candidates: namesFromTitles(choices).names };
  });
  const countOfId = new Map(counts.map(({ index, count }) => [contests[index]["@id"], count]));
  let [number, cast] = [0, 0];
  await forEachJsonValue(file, ["$.CVR.*"], (value) => {
    if (ledger.skipIfAsked(++number)) return;
    cast++;
    const partsOfId = new Map<string, CastContest[]>();
    for (const part of currentContests(value, number)) {
      partsOfId.set(part.ContestId, [...(partsOfId.get(part.ContestId) ?? []), part]);
    }
    for (const [id, parts] of partsOfId) countOfId.get(id)?.take(parts, number);
  });

  return counts.map(({ index, count, candidates }) => ({
    selection: { titles, chosen: index + 1 },
    names: candidates,
    listsOnlyTicked: false,
    isEmpty: count.ledger.ballots === 0,
    read(wanted: Reading): ReadResult {
      const scoring = count.scoring(wanted);
      checkNames(candidates);
      const settled = settle(count.tally, {
        ...{ candidates, options: wanted, acceptsAnyScore: true, keepsTally: true, ...scoring },
        placeOf: (record, candidate) => t("reader.at.record", { record, what: quoted(candidates[candidate]) }),
      });
      const particulars = { race: { titles, chosen: index + 1 }, notices: count.notices(), leftOut: count.leftOut() };
      return readResult("nist-cvr", settled, ledger.withRace(count.ledger, cast), particulars);
    },
  }));
}

/** A write-in line is no candidate, unless the report ties it to one. */
function candidateChoices(nameOfId: ReadonlyMap<string, string | null | undefined>, contest: Contest): Titled[] {
  return contest.ContestSelection.filter(({ IsWriteIn, CandidateIds }) => !IsWriteIn || CandidateIds.length > 0).map(
    ({ "@id": id, CandidateIds, PartyIds, Selection }) => {
      const ids = CandidateIds.length > 0 ? CandidateIds : PartyIds;
      return { id, title: Selection ?? ids.map((each) => nameOfId.get(each) ?? each).join(" / ") };
    },
  );
}

function currentContests(value: unknown, number: number): CastContest[] {
  const { CurrentSnapshotId, CVRSnapshot } = parseShape(recordSchema, value, "record", number);
  const current =
    CVRSnapshot.length === 1 ? CVRSnapshot[0] : CVRSnapshot.find((each) => each["@id"] === CurrentSnapshotId);
  if (!current) throw new InputError(t("reader.nist.snapshots", { number }));
  return current.CVRContest;
}
