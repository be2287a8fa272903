import { InputError } from "../../ballots/input-error.ts";
import { createContest } from "../../quality/contest.ts";
import { openBundle, readBytes, type Bundle } from "../bundle/read.ts";
import { decodeUtf8 } from "../encoding.ts";
import { fingerprint, manifestRules, readManifest, type Manifest } from "../manifest.ts";
import { parseReceipt, type Receipt } from "../receipt.ts";
import { resultStatement } from "../statement.ts";
import { checkBallots } from "./check-ballots.ts";
import { checkCertificate, checkSignatures } from "./check-certificate.ts";
import { checkDeadline, checkOrder } from "./check-events.ts";
import { checkLog, checkNames, checkpointFault } from "./check-log.ts";
import { checkKey, checkLot, checkManifest, manifestFaults } from "./check-manifest.ts";
import { checkReceipts } from "./check-receipts.ts";
import { checkOptimality, checkWinners, scoreSubmissions } from "./check-result.ts";
import { entriesOf, readHistory, type History } from "./history.ts";
import { BLOCKED } from "./outcome.ts";
import {
  CHECK_TITLES,
  type CheckId,
  type ElectionState,
  type OnProgress,
  type Outcome,
  type Report,
} from "./report.ts";
import { summarize } from "./summary.ts";

export interface VerifyOptions {
  /** The site's public key, got from somewhere other than the bundle. */
  readonly key?: string;
  /** The election's fingerprint, as announced at publication. */
  readonly fingerprint?: string;
  /** The election that was asked for, where the bundle was downloaded. */
  readonly slug?: string;
  /** The text of each receipt file. */
  readonly receipts?: readonly string[];
  readonly onProgress?: OnProgress;
}

type Outcomes = Partial<Record<CheckId, Outcome>>;

/** Forgives the spaces and capitals of a value copied from paper. */
function readPin(text: string | undefined, what: string): string | null {
  if (text === undefined) return null;
  const hex = text.replace(/\s/g, "").toLowerCase();
  if (!/^[0-9a-f]{64}$/.test(hex)) throw new InputError(`${what} must be 64 hexadecimal digits (0 to 9, a to f).`);
  return hex;
}

/** Throws on a mistyped option. Call it before a long download, to fail early. */
export function checkOptions(options: VerifyOptions): {
  pinnedKey: string | null;
  pinnedFingerprint: string | null;
  receipts: Receipt[];
} {
  return {
    pinnedKey: readPin(options.key, "The site's key"),
    pinnedFingerprint: readPin(options.fingerprint, "The fingerprint"),
    receipts: (options.receipts ?? []).map(parseReceipt),
  };
}

function claimedState(history: History, certified: boolean): ElectionState {
  if (entriesOf(history, "void").length > 0) return "void";
  if (certified) return "certified";
  return entriesOf(history, "close").length > 0 ? "closed" : "open";
}

async function recount(
  bundle: Bundle,
  manifest: Manifest,
  history: History,
  onProgress: OnProgress,
): Promise<{ outcomes: Outcomes; result: Report["result"] }> {
  const { outcome, ballots } = await checkBallots(manifest, bundle["ballots.csv"], onProgress);
  if (!ballots || history.unreadable !== null) return { outcomes: { ballots: outcome }, result: null };

  const contest = createContest(ballots, manifestRules(manifest));
  const submissions = entriesOf(history, "submission");
  const close = entriesOf(history, "close").at(0);
  const scoring = scoreSubmissions(contest, submissions, onProgress);
  onProgress({ step: "Checking the proof", share: null });
  const proof = checkOptimality(contest, bundle["proof.bin"] ? readBytes(bundle["proof.bin"]) : null, close);
  const leader = close ?? scoring.record?.entry;
  return {
    outcomes: {
      ballots: outcome,
      quality: scoring.outcome,
      ...checkWinners(contest, submissions, scoring, close),
      proof: proof.outcome,
    },
    result: leader
      ? {
          winners: leader.winners.map((candidate) => manifest.candidates.at(candidate) ?? "?"),
          q: leader.q,
          qExact: leader.qExact,
          status: proof.proved?.join() === leader.winners.join() ? "optimal" : "feasible",
        }
      : null,
  };
}

/**
 * Runs every check on an audit.zip, trusting nothing in it. A forgery gives a report with failed checks;
 * an InputError means that the bundle or an option could not be read at all.
 */
export async function verifyBundle(zip: Uint8Array, options: VerifyOptions = {}): Promise<Report> {
  const { slug, onProgress = () => {} } = options;
  const { pinnedKey, pinnedFingerprint, receipts } = checkOptions(options);

  const bundle = openBundle(zip);
  const text = decodeUtf8(readBytes(bundle["manifest.json"]), "manifest.json");
  const manifest = readManifest(text);
  const invalid = manifestFaults(manifest);
  const checkpoint = decodeUtf8(readBytes(bundle["checkpoint.txt"]), "checkpoint.txt");
  const certificate = bundle["certificate.json"] ? readBytes(bundle["certificate.json"]) : null;
  const history = readHistory(bundle["log.jsonl"], new Set(receipts.map(({ index }) => index + 1)), onProgress);

  const outcomes: Outcomes = {
    key: checkKey(manifest, pinnedKey),
    manifest: checkManifest(manifest, { text, invalid, history, pinnedFingerprint, slug }),
    lot: checkLot(manifest),
    log: checkLog(manifest, history, checkpoint),
  };
  if (history.unreadable === null) {
    outcomes.order = checkOrder(manifest, history);
    outcomes.deadline = checkDeadline(manifest, history);
    outcomes.signatures = checkSignatures(manifest, history, certificate !== null);
    outcomes.certificate = checkCertificate(manifest, history, certificate);
    outcomes.names = checkNames(history, bundle["names.jsonl"]);
    // A log that the site did not sign is no evidence against the site.
    const signed = checkpointFault(checkpoint, "", history.entries.length, manifest, history) === null;
    if (signed) outcomes.receipt = checkReceipts(receipts, manifest, history);
  }
  const recounted = invalid.length === 0 ? await recount(bundle, manifest, history, onProgress) : null;
  Object.assign(outcomes, recounted?.outcomes);

  const checks = (Object.keys(CHECK_TITLES) as CheckId[]).map((id, at) => ({
    number: at + 1,
    id,
    title: CHECK_TITLES[id],
    ...(outcomes[id] ?? BLOCKED),
  }));
  const ok = checks.every(({ status }) => status !== "failed");
  const state = claimedState(history, certificate !== null);
  const close = entriesOf(history, "close").at(0);
  const signedKeys = new Set(entriesOf(history, "signature").map(({ publicKey }) => publicKey));
  return {
    ok,
    final: ok && state === "certified",
    summary: summarize(checks, state, history),
    state,
    election: { origin: manifest.origin, slug: manifest.slug, title: manifest.title },
    fingerprint: fingerprint(manifest),
    siteKey: manifest.siteKey,
    keyPinned: pinnedKey !== null,
    checkpoint,
    result: recounted?.result ?? null,
    statement: ok && close && state !== "void" ? resultStatement(fingerprint(manifest), close) : null,
    signers: manifest.signers.map((signer) => ({ ...signer, signed: signedKeys.has(signer.publicKey) })),
    checks,
  };
}
