import { acceptProof, stopSearch } from "../../lib/elections/search/conclude.ts";
import { positionOf } from "../../lib/elections/search/position.ts";
import { inChecker } from "../../lib/elections/search/solver.ts";
import { readPieces } from "../../lib/elections/search/subtrees.ts";
import { log } from "../../lib/runtime/log.ts";
import type { Task } from "./task.ts";

/** Puts the pieces together, and says "proved best" only on the checker's word. */
export const check: Task = async ({ election }) => {
  const position = await positionOf(election);
  if (position?.phase !== "checking") return false;
  const outcome = await inChecker(election, "checkPieces", position.record, await readPieces(election));
  if ("refused" in outcome) {
    log.error({ slug: election.slug, reason: outcome.refused }, "the checker did not accept the solver's proof");
    await stopSearch(election, "proofRefused");
  } else {
    await acceptProof(election, outcome);
  }
  return true;
};
