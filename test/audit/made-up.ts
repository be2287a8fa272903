import type { Manifest } from "../../lib/audit/manifest.ts";
import { encodeProof } from "../../lib/audit/write/proof.ts";
import { ballotsFromScores } from "../../lib/ballots/build.ts";
import type { Contest } from "../../lib/quality/contest.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import type { RuleOptions } from "../../lib/quality/rules.ts";
import { solve } from "../../lib/search/solve.ts";
import { Recorder } from "./recorder.ts";

/** Cedar and Érable are clones, so with Alder they make the two best sets, and the lot decides. */
export const CANDIDATES = ["Alder", 'Birch, "Silver"', "Cedar", "Érable", "=Fir"];
export const SCORES = [
  [5, 4, 0, 0, null],
  [5, 3, 1, 1, 0],
  [0, null, 5, 5, 1],
  [1, 0, 4, 4, 2],
  [null, null, null, null, null],
];
export const COUNTS = [4, 3, 4, 2, 1];
export const BALLOTS = ballotsFromScores(CANDIDATES, SCORES, "0..5", COUNTS);
export const [BEST, TIED, LESSER, WORST] = [
  [0, 2],
  [0, 3],
  [0, 1],
  [1, 4],
];

export function publish(rules: Partial<RuleOptions> = {}, changes: Partial<Manifest> = {}) {
  return new Recorder(BALLOTS, resolveRules(CANDIDATES, { seats: 2, blank: "average", ...rules }), changes);
}

/** The tied set comes in first, so that arrival order would seat the wrong one. */
export function openElection(rules: Partial<RuleOptions> = {}, changes: Partial<Manifest> = {}) {
  return publish(rules, changes).submit("lesser", LESSER).submit("tied", TIED, {}, "A visitor").submit("best", BEST);
}

export async function proofFor(contest: Contest) {
  return encodeProof((await solve(contest, { proof: true })).proof!);
}

export async function certifiedElection(rules: Partial<RuleOptions> = {}) {
  const election = openElection(rules);
  return election
    .prove(await proofFor(election.contest))
    .close("best")
    .signAndCertify();
}
