// The shape of a proof. docs/proof-format.md says what each step claims.
import type { Contest } from "../../quality/contest.ts";
import type { WinnerSet } from "../../quality/rules.ts";

/** A fractional winner set, from which the checker draws a line above each ballot's term. */
export interface LinesAt {
  /** Pairs of a free candidate and their share of a seat, in 16,384ths. */
  readonly shares: readonly (readonly [candidate: number, share: number])[];
  readonly window: number;
}

/** A tree in preorder. A branch has two subtrees, `narrow` and `clones` have one, and the rest are leaves. */
export type Step =
  | { readonly kind: "branch"; readonly candidate: number }
  | ({ readonly kind: "narrow"; readonly seat: readonly number[]; readonly drop: readonly number[] } & LinesAt)
  | { readonly kind: "clones"; readonly group: readonly number[] }
  | ({ readonly kind: "bound" } & LinesAt)
  | { readonly kind: "gains" }
  | { readonly kind: "enumerate" }
  | { readonly kind: "open" };

export interface Proof {
  readonly contest: Contest;
  readonly winners: WinnerSet;
  readonly steps: readonly Step[];
}
