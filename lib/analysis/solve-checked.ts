import { encodeProof } from "../audit/write/proof.ts";
import type { Contest } from "../quality/contest.ts";
import { solve, type Proof, type Solution, type SolveOptions } from "../search/solve.ts";

export interface CheckedSolution extends Pick<Solution, "winners" | "quality" | "status" | "upperBound"> {
  /** The proof, as the checker read it. */
  readonly bytes: Uint8Array;
}

/** The best set, with the status and the upper bound that the independent checker confirms, not the solver's own. */
export async function solveChecked(
  contest: Contest,
  options: Pick<SolveOptions, "timeLimitSeconds" | "threads" | "start"> = {},
): Promise<CheckedSolution> {
  const bytes = encodeProof((await solve(contest, { ...options, proof: true })).proof as Proof);
  // On demand, or it would treble the start of every thread that works out a figure.
  const { checkProof } = await import("../audit/run/check-proof.ts");
  const verdict = checkProof(contest, bytes);
  if (!verdict.valid) throw new Error(`The checker did not accept the solver's proof. ${verdict.reason}`);
  const { winners, quality, upperBound, optimal } = verdict;
  return { winners, quality, upperBound, status: optimal ? "optimal" : "feasible", bytes };
}
