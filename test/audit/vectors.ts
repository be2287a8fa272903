// The contents of docs/vectors/.
import { logName } from "../../lib/audit/checkpoint.ts";
import { canonicalJson, sha256Hex } from "../../lib/audit/encoding.ts";
import { encodeEntry } from "../../lib/audit/entries.ts";
import { lotFromSeed, lotTicket } from "../../lib/audit/lot.ts";
import { fingerprint } from "../../lib/audit/manifest.ts";
import { appendLeaf, EMPTY_LOG, logRoot, nextLeafProof } from "../../lib/audit/merkle.ts";
import { hashName } from "../../lib/audit/names.ts";
import { signStatement } from "../../lib/audit/write/sign.ts";
import { verifySource } from "../../lib/audit/run/verify.ts";
import { ballotsFromScores } from "../../lib/ballots/build.ts";
import { isInputError } from "../../lib/ballots/input-error.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import {
  BALLOTS,
  BEST,
  CANDIDATES,
  certifiedElection,
  LESSER,
  openElection,
  proofFor,
  publish,
  SCORES,
  TIED,
  WORST,
} from "./made-up.ts";
import { COMMISSIONERS, csvOf, DEADLINE, editFile, hexKey, Recorder, SITE, testKey } from "./recorder.ts";

export const VECTORS = new URL("../../docs/vectors/", import.meta.url);
const SEED = "4 8 15";
const LATER = "2030-02-01T18:00:00.000Z";

export function primitives() {
  const value = { b: [1, null, true], a: 'é "\\/\n\u001f\u007f\u2028😀' };
  const salt = "000102030405060708090a0b0c0d0e0f";
  const election = openElection().close("best");
  const { manifest, statement } = election;
  let log = EMPTY_LOG;
  return {
    canonicalJson: { value, text: canonicalJson(value), sha256: sha256Hex(canonicalJson(value)) },
    lot: {
      seed: SEED,
      candidates: CANDIDATES,
      tickets: CANDIDATES.map((name) => lotTicket(SEED, name)),
      lot: lotFromSeed(SEED, CANDIDATES),
    },
    displayName: { salt, name: "Zoë", nameHash: hashName(salt, "Zoë") },
    merkle: [..."abcdefg"].map((leaf) => {
      const proof = nextLeafProof(log);
      log = appendLeaf(log, leaf);
      return { appendedLeaf: leaf, size: log.size, root: logRoot(log), proof };
    }),
    checkpoint: {
      secretKey: "01".repeat(32),
      publicKey: hexKey(SITE),
      name: logName(manifest, fingerprint(manifest)),
      entries: election.entries.map(encodeEntry),
      text: election.checkpoint,
    },
    commissionerSignature: { secretKey: "02".repeat(32), statement, ...signStatement(statement, COMMISSIONERS[0]) },
    quality: {
      candidates: CANDIDATES,
      scale: BALLOTS.scale,
      ballotsCsv: csvOf(BALLOTS).toString(),
      cases: (["harmonic", "psi", "weighted"] as const).flatMap((rule) =>
        (
          [
            ["average", "1/2"],
            ["lowest", "1/1"],
          ] as const
        ).map(([blank, delta]) => {
          const weights = rule === "weighted" ? "1,3/4,1/5" : undefined;
          const scored = publish({ seats: 3, rule, blank, delta, weights }).submit("1", [1, 2, 4]);
          const { winners, q, qExact } = scored.receipts["1"].entry;
          return { rule, delta, weights: scored.manifest.weights, blank, winners, q, qExact };
        }),
      ),
    },
  };
}

function everyFeature() {
  const candidates = ["Line\nbreak", "'Quoted'", "-Minus", "李", "Unscored"];
  const scores = [
    [-1, 0.5, 1, null, null],
    [1, -0.5, null, 0, null],
    [0, 1, -1, 1, null],
  ];
  const ballots = ballotsFromScores(candidates, scores, "-1..1", [3, 2, 1]);
  const lot = lotFromSeed(SEED, candidates).map((index) => candidates[index]);
  const rules = resolveRules(candidates, {
    seats: 2,
    blank: "average",
    delta: "2/3",
    require: ["李"],
    exclude: ["-Minus"],
    lot,
  });
  return new Recorder(ballots, rules, { lotSeed: SEED, replaces: "earlier", signaturesRequired: 0 })
    .submit("1", [3, 4])
    .submit("2", [0, 3], { nameHash: sha256Hex("hidden") })
    .extend(LATER)
    .submit("3", [1, 3], { time: DEADLINE, source: "solver" })
    .close("3")
    .certify();
}

/** What the user gives the verifier besides the bundle. */
interface Given {
  key?: string;
  announcement?: string;
  receipt?: string;
  checkpoint?: string;
  vote?: string;
}

export type Vector = Given & { name: string; zip: Uint8Array };

export async function bundles(): Promise<Vector[]> {
  const certified = await certifiedElection();
  const zip = await certified.zip();
  const receipt = JSON.stringify(certified.receipts.best, null, 2);
  const stuffed = csvOf(ballotsFromScores(CANDIDATES, SCORES, "0..5", [5, 2, 4, 2, 1]));
  const otherProof = await proofFor(publish({ exclude: ["Cedar", "Érable"] }).contest);
  const sealed = (election: Recorder, winner = "best") => election.close(winner).signAndCertify().zip();
  const withoutBest = () => publish().submit("lesser", LESSER).submit("tied", TIED, {}, "A visitor");
  return [
    { name: "certified", zip, key: hexKey(SITE), receipt },
    { name: "certified-psi", zip: await (await certifiedElection({ rule: "psi" })).zip() },
    { name: "certified-weighted", zip: await (await certifiedElection({ rule: "weighted", weights: "1,1/2" })).zip() },
    { name: "certified-unusual", zip: await everyFeature().zip() },
    { name: "open", zip: await openElection().zip() },
    { name: "closed", zip: await openElection().close("best").sign(COMMISSIONERS[2]).zip() },
    {
      name: "void",
      zip: await (
        await certifiedElection()
      )
        .void()
        .append({ type: "replacement", time: LATER, replacement: "rerun" })
        .zip(),
    },
    {
      name: "other-key",
      zip: await new Recorder(BALLOTS, certified.contest.rules, {}, testKey(9)).submit("1", BEST).zip(),
      key: hexKey(SITE),
    },
    { name: "invalid-manifest", zip: await openElection({}, { signaturesRequired: 4 }).zip() },
    { name: "wrong-lot", zip: await sealed(openElection({}, { lotSeed: SEED })) },
    { name: "changed-ballot", zip: await certified.zip({ ballots: [stuffed] }) },
    { name: "changed-rule", zip: await sealed(openElection({}, { delta: "1/1" })) },
    { name: "repeated-json-key", zip: editFile(zip, "log.jsonl", (text) => text.replace('"id":', '"id":"x","id":')) },
    { name: "repeated-set", zip: await sealed(openElection().submit("again", LESSER)) },
    { name: "late-entry", zip: await sealed(withoutBest().submit("best", BEST, { time: DEADLINE })) },
    { name: "wrong-q", zip: await sealed(openElection().submit("liar", WORST, { qExact: "1/1" })) },
    { name: "lesser-set", zip: await sealed(openElection(), "lesser") },
    { name: "tie-against-lot", zip: await sealed(openElection({ rule: "psi" }), "tied") },
    { name: "false-proof", zip: await sealed(publish().submit("lesser", LESSER).prove(otherProof), "lesser") },
    { name: "too-few-signatures", zip: await openElection().close("best").sign(COMMISSIONERS[0]).certify().zip() },
    {
      name: "other-certificate",
      zip: await certified.zip({ certificate: openElection().close("tied").signAndCertify().certificate }),
    },
    { name: "changed-name", zip: editFile(zip, "names.jsonl", (text) => text.replace("visitor", "rival")) },
    { name: "dropped-submission", zip: await sealed(withoutBest(), "tied"), receipt },
    { name: "later-version", zip: editFile(zip, "bundle.json", (text) => text.replace("1", "2")) },
  ];
}

export async function outcomeOf(zip: Uint8Array, { key, announcement, receipt, checkpoint, vote }: Given) {
  try {
    const report = await verifySource(zip, {
      key,
      announcement,
      votes: vote ? [vote] : [],
      receipts: receipt ? [receipt] : [],
      checkpoints: checkpoint ? [checkpoint] : [],
    });
    if ("contests" in report) return { exit: report.ok ? 0 : 1, contests: report.contests.map(({ status }) => status) };
    const { ok, state, checks } = report;
    const ids = (wanted: string) => checks.filter(({ status }) => status === wanted).map(({ id }) => id);
    return { exit: ok ? 0 : 1, state, failed: ids("failed"), skipped: ids("skipped") };
  } catch (error) {
    if (isInputError(error)) return { exit: 2 };
    throw error;
  }
}
