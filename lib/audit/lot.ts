import { canonicalJson, sha256Hex } from "./encoding.ts";

/** A candidate's ticket depends on the seed and their own name alone, so no order of columns changes the lot. */
export function lotTicket(seed: string, candidate: string): string {
  return sha256Hex(canonicalJson(["winnerset-lot-1", seed, candidate]));
}

/** Candidate indices, lowest ticket first. */
export function lotFromSeed(seed: string, candidates: readonly string[]): number[] {
  const tickets = candidates.map((candidate) => lotTicket(seed, candidate));
  return [...tickets.keys()].sort((a, b) => (tickets[a] < tickets[b] ? -1 : 1));
}
