import { acceptProof, stopSearch } from "../../lib/elections/search/conclude.ts";
import { inChecker } from "../../lib/elections/search/solver.ts";
import { readPieces } from "../../lib/elections/search/subtrees.ts";
import { viewOf } from "../../lib/elections/views.ts";
import { log } from "../../lib/runtime/log.ts";
import type { Task } from "./task.ts";

/** Puts the pieces together, and says "proved best" only on the checker's word. */
export const check: Task = async ({ election }) => {
  const view = await viewOf(election);
  if (view.search.phase !== "checking") return false;
  const outcome = await inChecker(election, "checkPieces", view.record.winnerSet, await readPieces(election));
  if ("refused" in outcome) {
    log.error({ slug: election.slug, reason: outcome.refused }, "the checker did not accept the solver's proof");
    await stopSearch(election, `The checker did not accept the solver's proof. ${outcome.refused}`);
  } else {
    await acceptProof(election, outcome);
  }
  return true;
};
