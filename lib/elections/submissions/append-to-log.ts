import { createHash } from "node:crypto";
import type { SubmissionEntry } from "../../audit/entries.ts";
import { saltName } from "../../audit/names.ts";
import { buildReceipt } from "../../audit/write/sign.ts";
import type { Submission } from "../../db/generated/client.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import type { Ledger } from "../ledger/ledger.ts";
import { beats, inRankOrder, nearlyTie, toRanked, type ScoredSet } from "./compare.ts";
import { insertSubmissionRows, readSubmissionRows } from "./sql.ts";

export type Source = SubmissionEntry["source"];

export interface Entrant extends ScoredSet {
  readonly source: Source;
  readonly name: string | null;
  /** For one that a restored site takes back from its own signed log. */
  readonly logged?: { readonly entry: SubmissionEntry; readonly salt: string | null };
}

export interface Entered {
  /** The set's first entry, or null if it is new and the election is not open. */
  readonly row: Submission | null;
  readonly isNew: boolean;
}

export function setKeyOf(winners: WinnerSet): string {
  return createHash("sha256").update(winners.join()).digest("base64url");
}

/** The one way into an election, for the public, the solver and the greedy set alike. */
export async function enterSets(ledger: Ledger, entrants: readonly Entrant[]): Promise<Entered[]> {
  const { transaction, election } = ledger;
  const setKeys = entrants.map(({ winners }) => setKeyOf(winners));
  const known = await readSubmissionRows(transaction, election.id, { setKeys, number: ledger.recordNumber });
  const firstEntries = new Map(known.map((row) => [row.setKey, row]));
  const recordRow = known.find(({ number }) => number === ledger.recordNumber);
  let record = recordRow && toRanked(recordRow);

  const added: Submission[] = [];
  let isUnsettled = false;
  const results = entrants.map((entrant, at): Entered => {
    const first = firstEntries.get(setKeys[at]);
    if (first || ledger.state !== "open") return { row: first ?? null, isNew: false };
    const ranked = toRanked(entrant);
    isUnsettled ||= record !== undefined && nearlyTie(election.rules, ranked, record);
    const tookRecord = !record || beats(election.rules, ranked, record);
    const row = { ...appendSubmission(ledger, entrant), setKey: setKeys[at], tookRecord };
    if (tookRecord) [record, ledger.recordNumber] = [ranked, row.number];
    firstEntries.set(row.setKey, row);
    added.push(row);
    return { row, isNew: true };
  });
  if (isUnsettled) await settleRecord(ledger, added);
  if (added.length > 0) await insertSubmissionRows(transaction, added);
  return results;
}

/** Only all the submissions together can settle psi's near-ties. It takes ballots that were built for it. */
async function settleRecord(ledger: Ledger, added: Submission[]): Promise<void> {
  const { transaction, election } = ledger;
  const stored = await transaction.submission.findMany({
    where: { electionId: election.id },
    select: { number: true, winners: true, qPrecise: true },
  });
  const all = [...stored, ...added].map((row) => ({ number: row.number, ...toRanked(row) }));
  ledger.recordNumber = inRankOrder(election.rules, all)[0].number;
  for (const row of added) row.tookRecord ||= row.number === ledger.recordNumber;
}

function appendSubmission(ledger: Ledger, entrant: Entrant): Omit<Submission, "setKey" | "tookRecord"> {
  const { q, qExact, qPrecise, source, name, logged } = entrant;
  const winners = [...entrant.winners];
  const number = ++ledger.submissionCount;
  const salted = name === null || logged ? null : saltName(name);
  const entry: SubmissionEntry = logged?.entry ?? {
    type: "submission",
    time: ledger.time,
    id: String(number),
    winners,
    q,
    qExact,
    source,
    nameHash: salted?.nameHash ?? null,
  };
  const before = ledger.log;
  ledger.append(entry);
  return {
    electionId: ledger.election.id,
    number,
    winners,
    q,
    qExact,
    qPrecise,
    source,
    name,
    nameSalt: (logged ?? salted)?.salt ?? null,
    nameHidden: false,
    receipt: JSON.stringify(buildReceipt(ledger.election.logName, entry, before, ledger.log, siteSigner())),
    submittedAt: new Date(entry.time),
  };
}
