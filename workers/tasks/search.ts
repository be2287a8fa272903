import { MOST_PROOF_BYTES } from "../../lib/audit/proof/format.ts";
import { stopSearch } from "../../lib/elections/search/conclude.ts";
import { positionOf, type Position } from "../../lib/elections/search/position.ts";
import { inSolver } from "../../lib/elections/search/solver.ts";
import { claimSubtree, completeSubtree, plantTree } from "../../lib/elections/search/subtrees.ts";
import { submitAsSolver } from "../../lib/elections/submissions/accept.ts";
import { secondsLeftInTurn, TURN_SECONDS, type Task, type TaskContext } from "./task.ts";

/** Half of what the checker reads, which leaves room for the slices still running. */
const MOST_PIECE_BYTES = MOST_PROOF_BYTES / 2;
/** A shorter slice would do little but split its subtree. */
const SHORTEST_SLICE_SECONDS = 1;
/** Other workers have nothing to take until the root is split. */
const ROOT_SLICE_SECONDS = 0.5;

/** Publishing entered the greedy set. Swap search goes first, as the likeliest to beat it. */
async function openWithHeuristics({ election, threads }: TaskContext, { record, upperBound }: Position): Promise<void> {
  for (const method of ["local", "rrv", "reverse-greedy"] as const) {
    const start = method === "local" ? record : undefined;
    const winners = await inSolver(election, "heuristic", threads, method, { start, seconds: TURN_SECONDS });
    await submitAsSolver(election, winners);
  }
  await plantTree(election, upperBound);
}

/** The record is read afresh for each slice, so every worker prunes with what anyone has submitted. */
async function searchSlice(context: TaskContext, { record }: Position, secondsLeft: number): Promise<boolean> {
  const { election, runnerId, threads } = context;
  const claimed = await claimSubtree(election, runnerId);
  if (!claimed) return false;
  const { chosen, rejected, counts = [] } = claimed.node;
  const isRoot = chosen.length + rejected.length + counts.length === 0;
  const seconds = isRoot ? ROOT_SLICE_SECONDS : secondsLeft;
  const exhaustive = election.solver === "exhaustive";
  const slice = await inSolver(election, "explore", threads, { node: claimed.node, record, seconds, exhaustive });
  if (slice.best.join() !== record.join()) await submitAsSolver(election, slice.best);
  if ((await completeSubtree(election, claimed, slice)) > MOST_PIECE_BYTES) {
    await stopSearch(election, "proofTooLarge");
  }
  return true;
}

export const search: Task = async (context) => {
  const secondsLeft = secondsLeftInTurn();
  let didWork = false;
  while (secondsLeft() > SHORTEST_SLICE_SECONDS) {
    const position = await positionOf(context.election);
    if (position?.phase === "waiting") await openWithHeuristics(context, position);
    else if (position?.phase !== "searching" || !(await searchSlice(context, position, secondsLeft()))) break;
    didWork = true;
  }
  return didWork;
};
