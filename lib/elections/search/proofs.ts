import { checkProof } from "../../audit/run/check-proof.ts";
import { encodeProof } from "../../audit/write/proof.ts";
import type { Contest } from "../../quality/contest.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { assembleProof, type ProofTree, type SearchNode } from "../../search/searcher.ts";

/** A proof that the checker in lib/audit has accepted as showing `winners` to be best. */
export interface CheckedProof {
  readonly winners: WinnerSet;
  readonly upperBound: string;
  readonly bytes: Uint8Array;
}

export type ProofOutcome = CheckedProof | { readonly refused: string };

export interface StoredPiece {
  readonly node: SearchNode;
  /** JSON, parsed only here, off the main thread. */
  readonly tree: string;
}

/** It keeps the checker's default time limit: the site claims no proof that an auditor could not confirm. */
export function checkPieces(contest: Contest, winners: WinnerSet, pieces: readonly StoredPiece[]): ProofOutcome {
  const parts = pieces.map(({ node, tree }) => ({ node, tree: JSON.parse(tree) as ProofTree }));
  const bytes = encodeProof(assembleProof(contest, winners, parts));
  const verdict = checkProof(contest, bytes);
  if (!verdict.valid) return { refused: verdict.reason };
  if (!verdict.optimal) return { refused: "It leaves part of the search open." };
  return { winners: verdict.winners, upperBound: verdict.upperBound, bytes };
}
