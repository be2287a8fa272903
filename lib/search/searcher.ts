// The search in slices, for workers that may run in many processes.
import type { Proof } from "../audit/write/proof.ts";
import type { Step } from "../audit/proof/format.ts";
import type { Contest } from "../quality/contest.ts";
import { toNumber } from "../ballots/fraction.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { Clock } from "./clock.ts";
import type { Threads } from "./engine/worker-pool.ts";
import { type Heuristic, type HeuristicOptions, runHeuristic } from "./heuristics/run-heuristic.ts";
import { prepare } from "./prepared.ts";
import { Standings } from "./standings.ts";
import { choiceOf, type ProofTree, type SearchNode, searchNodeOf } from "./tree/node.ts";
import { TreeSearch } from "./tree/tree-search.ts";
import { checkKnown, checkWinnerSet } from "./validate.ts";

export type { Heuristic, ProofTree, SearchNode };

/** All the sets that the rules allow. */
export const ROOT_NODE: SearchNode = { chosen: [], rejected: [] };

/** Enough large parts for other processes to take, and few enough not to flood the database. */
const SLICE_BREADTH = 6;

export interface ExploreOptions {
  /** `ROOT_NODE`, or a node that another slice left open. */
  readonly node: SearchNode;
  /** The best set known anywhere. */
  readonly record: WinnerSet;
  readonly seconds: number;
  readonly exhaustive?: boolean;
  readonly signal?: AbortSignal;
}

/** Plain JSON. */
export interface Slice {
  /** The record, or a better set. */
  readonly best: WinnerSet;
  readonly tree: ProofTree;
  /** Parts of the node that are still to search, each with a number that no Q in it exceeds. */
  readonly open: readonly { readonly node: SearchNode; readonly bound: number }[];
  /** How many nodes the slice closed or split: at least one. */
  readonly nodes: number;
  /** The share of the node's sets that it settled. */
  readonly settledShare: number;
}

export interface Searcher {
  heuristic(
    method: Heuristic,
    options?: HeuristicOptions & { seconds?: number; signal?: AbortSignal },
  ): Promise<WinnerSet>;
  explore(options: ExploreOptions): Promise<Slice>;
  /** Ends its threads. */
  close(): void;
}

export function openSearcher(contest: Contest, { threads }: { threads?: Threads } = {}): Searcher {
  const { rules } = contest;
  const prepared = prepare(contest, threads);
  const toFloatAbove = (bound: number): number => {
    const q = toNumber(prepared.toQ(bound));
    return q + Math.abs(q) * 2 ** -48;
  };
  return {
    async heuristic(method, options = {}) {
      checkKnown(rules, options.start ?? [], "The starting set");
      return runHeuristic(prepared, method, options, new Clock(options.seconds, options.signal));
    },

    async explore({ node, record, seconds, exhaustive = false, signal }) {
      checkWinnerSet(rules, record, "The record");
      const standings = new Standings(prepared, record);
      const search = new TreeSearch(prepared, standings, node, { exhaustive, breadth: SLICE_BREADTH, keepsTree: true });
      if (exhaustive) search.boundAtRecord();
      await search.run(new Clock(seconds, signal));
      const { tree, open } = search.conclude();
      return {
        best: standings.record,
        tree,
        open: open.map((part) => ({ node: part.node, bound: toFloatAbove(part.bound) })),
        nodes: search.nodes,
        settledShare: search.settledShare,
      };
    },

    close: () => prepared.engine.close(),
  };
}

/** A `narrow` step that settles nobody only bounds the open nodes below it. With none, it is a waste of checking. */
function withoutIdleSteps(steps: readonly Step[]): Step[] {
  // Read backwards, a step comes after its subtrees.
  const subtreeIsOpen: boolean[] = [];
  const kept = steps.toReversed().filter((step) => {
    if (step.kind === "narrow") return step.seat.length + step.drop.length > 0 || subtreeIsOpen.at(-1);
    if (step.kind === "branch" || step.kind === "count") subtreeIsOpen.push(subtreeIsOpen.splice(-2).includes(true));
    else if (step.kind !== "clones" && step.kind !== "force") subtreeIsOpen.push(step.kind === "open");
    return true;
  });
  return kept.reverse();
}

/** Grafts slices onto the root's. `winners` must be no worse than any slice's best. A missing slice stays open. */
export function assembleProof(
  contest: Contest,
  winners: WinnerSet,
  parts: readonly { readonly node: SearchNode; readonly tree: ProofTree }[],
): Proof {
  const keyOf = (node: SearchNode): string =>
    JSON.stringify(searchNodeOf(contest.rules, choiceOf(contest.rules, node), node.counts));
  const trees = new Map(parts.map(({ node, tree }) => [keyOf(node), tree]));
  const steps: Step[] = [];
  const pending: ProofTree[number][] = [{ kind: "open", node: ROOT_NODE }];
  for (let step; (step = pending.pop());) {
    if (!("node" in step)) {
      steps.push(step);
      continue;
    }
    const key = keyOf(step.node);
    for (const grafted of trees.get(key)?.toReversed() ?? [{ kind: "open" as const }]) pending.push(grafted);
    trees.delete(key);
  }
  return { contest, winners, steps: withoutIdleSteps(steps) };
}
