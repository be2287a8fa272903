import type { Contest } from "../../quality/contest.ts";
import { examineProof, type CheckOptions, type ProofVerdict } from "../proof/check-proof.ts";
import { byScoreStates } from "./score-states.ts";
import { inWords } from "./words.ts";

/** `examineProof` at full speed, with its reason as a sentence. */
export function checkProof(contest: Contest, bytes: Uint8Array, options?: CheckOptions): ProofVerdict<string> {
  const verdict = examineProof(contest, bytes, { ...options, shortcut: byScoreStates() });
  return verdict.valid ? verdict : inWords(verdict);
}
