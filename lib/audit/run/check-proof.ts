import { examineProof, type ProofVerdict } from "../proof/check-proof.ts";
import { inEnglish } from "./words.ts";

/** `examineProof`, with its reason as a sentence. */
export function checkProof(...args: Parameters<typeof examineProof>): ProofVerdict<string> {
  const verdict = examineProof(...args);
  return verdict.valid ? verdict : inEnglish(verdict);
}
