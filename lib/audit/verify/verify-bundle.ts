// Every check of one election, in turn. An auditor can start reading here.
import { openBundle } from "../bundle/read.ts";
import { defineContest } from "../definition.ts";
import type { SubmissionEntry } from "../entries.ts";
import { manifestRules } from "../manifest.ts";
import { say, type Message } from "../message.ts";
import { checkAnnouncement } from "./check-announcement.ts";
import { checkBox, checkVotes } from "./check-box.ts";
import { checkCertificate, checkSignatures } from "./check-certificate.ts";
import { checkDeadline, checkOrder } from "./check-events.ts";
import { checkLog, checkNames, checkpointFaults } from "./check-log.ts";
import { checkBallots, checkKey, checkLot, checkManifest } from "./check-manifest.ts";
import { checkRanking } from "./check-ranking.ts";
import { answerReceipt, checkReceipts, checkSavedCheckpoints } from "./check-receipts.ts";
import { checkOptimality, Count, type Helpers } from "./check-result.ts";
import { checkTurnout } from "./check-turnout.ts";
import { checkVacancy } from "./check-vacancy.ts";
import { entriesOf, readHistory } from "./history.ts";
import type { Expected } from "./options.ts";
import type { OnProgress } from "./outcome.ts";
import { manifestFaults } from "./validity.ts";
import { verdictOn, type Findings, type Verdict } from "./verdict.ts";

export interface RunOptions<Text = Message, Answer = Verdict> {
  /** Where a proof settles the winners, leave the Q of the other submissions unchecked. */
  readonly resultOnly?: boolean;
  readonly onProgress?: OnProgress<Text>;
  /** Where a proof settles the winners, this gets the answer of `resultOnly` before a long recount begins. */
  readonly onVerdict?: (answer: Answer) => void;
}

export type CoreOptions = RunOptions & Helpers;

/** Every check that scores nothing. One that an earlier failure leaves no way to run gets no outcome. */
export async function examineRecord(zip: Uint8Array, expected: Expected): Promise<Findings> {
  const history = readHistory(await openBundle(zip), expected);
  const { manifest, bundle, close } = history;
  const invalid = manifestFaults(manifest);
  const outcomes: Findings["outcomes"] = {
    key: checkKey(manifest, expected),
    manifest: checkManifest(history, invalid, expected),
    lot: checkLot(manifest),
    ballots: invalid.length === 0 ? await checkBallots(history) : undefined,
    log: checkLog(history),
  };
  if (outcomes.ballots?.ballots) outcomes.turnout = checkTurnout(manifest, outcomes.ballots.ballots);
  if (history.unreadable) return { history, outcomes, receipts: [] };

  const signatures = entriesOf(history, "signature");
  outcomes.order = checkOrder(history);
  outcomes.deadline = checkDeadline(history);
  outcomes.signatures = checkSignatures({ manifest, close, signatures }, "certificate.json" in bundle);
  outcomes.certificate = checkCertificate(history);
  outcomes.names = checkNames(history);
  if (invalid.length === 0) outcomes.vacancy = checkVacancy(history);
  const earlier = outcomes.vacancy?.earlier;
  if (earlier) outcomes.announcement = checkAnnouncement(history, earlier.at(0)?.manifest ?? manifest, expected);
  const ballots = outcomes.ballots?.ballots;
  if (ballots && outcomes.announcement && outcomes.announcement.status !== "failed") {
    outcomes.box = checkBox(history, ballots, outcomes.announcement.copy);
    outcomes.vote = checkVotes(history, outcomes.box, expected);
  }
  // A log that the site did not sign is no evidence against the site.
  if (checkpointFaults(history).length > 0) return { history, outcomes, receipts: [] };

  const receipts = expected.receipts.map((receipt) => answerReceipt(receipt, history));
  outcomes.receipt = checkReceipts(receipts);
  outcomes.checkpoint = checkSavedCheckpoints(expected.checkpoints, history);
  return { history, outcomes, receipts };
}

/** Trusts nothing in the bundle. A forgery gives failed checks; a CodedError means that it cannot be read at all. */
export async function examineBundle(zip: Uint8Array, expected: Expected, options: CoreOptions): Promise<Verdict> {
  const { resultOnly, onProgress = () => {}, onVerdict, findSuspects } = options;
  onProgress({ step: say("progressReading"), share: null });
  const findings = await examineRecord(zip, expected);
  const { history, outcomes } = findings;
  const ballots = outcomes.ballots?.ballots;
  if (!ballots || history.unreadable) return verdictOn(findings);

  const contest = defineContest(ballots, manifestRules(history.manifest));
  onProgress({ step: say("progressProof"), share: null });
  outcomes.proof = await checkOptimality(history, contest, options);
  outcomes.ranking = await checkRanking(history, contest, outcomes.vacancy?.earlier, onProgress, options);
  const count = new Count(history, contest, outcomes.proof.proved);
  const score = (entries: Iterable<SubmissionEntry>): void => count.score([...entries], onProgress);
  const verdictSoFar = (skipped: number): Verdict =>
    verdictOn({ ...findings, outcomes: { ...outcomes, ...count.outcomes(skipped === 0) } }, count.record, skipped);

  const [settler, foremost] = [count.settler(), count.foremost()];
  const isFlood = foremost.length < count.unscored.size;
  score(settler && (isFlood || resultOnly) ? [settler] : foremost);
  if (settler && resultOnly) return verdictSoFar(count.unscored.size);
  if (settler && isFlood) onVerdict?.(verdictSoFar(count.unscored.size));
  if (isFlood) score((await findSuspects?.(contest, [...count.unscored], onProgress)) ?? count.unscored);
  return verdictSoFar(0);
}
