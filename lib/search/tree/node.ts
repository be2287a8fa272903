import type { Step } from "../../audit/proof/format.ts";
import { type Choice, narrowed } from "../../quality/choice.ts";
import type { GroupLimit } from "../../quality/quotas/quota.ts";
import type { Rules } from "../../quality/rules.ts";
import type { Clones } from "../clones.ts";
import { ascending, contenders, without } from "../sets.ts";
import type { Position } from "./relax.ts";

/** The sets that hold all of `chosen` and none of `rejected`, within the rules' own constraints. */
export interface SearchNode {
  readonly chosen: readonly number[];
  readonly rejected: readonly number[];
  /** What `count` steps above it have settled, from the top down. */
  readonly counts?: readonly GroupLimit[];
}

/** A proof's steps in preorder. An open step that names its node awaits the tree of that node. */
export type ProofTree = readonly (Step | { readonly kind: "open"; readonly node: SearchNode })[];

/** What is kept of a node once it is done: its steps, and the subtrees of its branch. */
export interface Trace {
  readonly steps: ProofTree[number][];
  children: readonly Trace[];
}

export interface Node {
  /** Its free candidates are in the order of the lot. */
  choice: Choice;
  readonly counts: readonly GroupLimit[];
  /** The rules' quotas, then the counts. */
  readonly quotas: readonly GroupLimit[];
  /** No set of the node exceeds this, in the model's units. */
  bound: number;
  readonly position: Position;
  readonly trace: Trace;
}

export function choiceOf(rules: Rules, { chosen, rejected }: SearchNode): Choice {
  const seated = [...new Set([...rules.require, ...chosen])];
  return {
    chosen: seated,
    free: without(contenders(rules), [...chosen, ...rejected]),
    seatsLeft: rules.seats - seated.length,
  };
}

export function searchNodeOf(rules: Rules, { chosen, free }: Choice, counts: readonly GroupLimit[] = []): SearchNode {
  return {
    chosen: ascending(without(chosen, rules.require)),
    rejected: ascending(without(contenders(rules), [...chosen, ...free])),
    ...(counts.length > 0 && { counts: counts.map(({ members, min, max }) => ({ members, min, max })) }),
  };
}

/** A later clone is seated only after every earlier one. */
export function orderClones(node: Node, clones: Clones): void {
  if (clones.groups.length === 0) return;
  const [chosen, free] = [new Set(node.choice.chosen), new Set(node.choice.free)];
  for (const group of clones.groups) {
    const lastChosen = group.findLastIndex((member) => chosen.has(member));
    const firstRejected = group.findIndex((member) => !chosen.has(member) && !free.has(member));
    const seat = group.filter((member, place) => free.has(member) && place < lastChosen);
    const drop = group.filter(
      (member, place) => free.has(member) && firstRejected >= 0 && place > Math.max(firstRejected, lastChosen),
    );
    if (seat.length + drop.length === 0) continue;
    node.trace.steps.push({ kind: "clones", group });
    node.choice = narrowed(node.choice, seat, drop);
  }
}

export function flatten(root: Trace): ProofTree {
  const steps: ProofTree[number][] = [];
  for (let stack = [root], trace; (trace = stack.pop());) {
    steps.push(...trace.steps);
    stack.push(...trace.children.toReversed());
  }
  return steps;
}
