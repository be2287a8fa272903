import { supportFor } from "@/components/candidates/support.ts";
import { blankLevel } from "@/lib/ballots/ballots.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { Candidate } from "@/lib/elections/election.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { quotasCounting } from "@/lib/quality/quotas/limits.ts";
import { isBarred } from "@/lib/quality/quotas/valid-sets.ts";
import type { Rules, WinnerSet } from "@/lib/quality/rules.ts";

/** Past this, a browser downloads the ballots only when asked to, and the server does the scoring. */
const MOST_UNASKED_BYTES = 1e6;

export interface BuilderCandidate extends Candidate {
  /** The share of the voters who like them, and the same in words. */
  readonly share: number;
  readonly support: string;
  /** The groups of theirs that have a quota. */
  readonly quotaGroups: readonly string[];
  /** Whether the quotas keep them out of every set. */
  readonly isBarredByQuotas: boolean;
}

export interface RecordSet {
  readonly winners: WinnerSet;
  readonly q: string;
  readonly qExact: string | null;
}

/** What the builder needs to know of an election that never changes. It goes to the browser. */
export interface FixedSetup {
  readonly slug: string;
  readonly candidates: readonly BuilderCandidate[];
  readonly rules: Rules;
  readonly downloadBytes: number;
  readonly isLarge: boolean;
}

export interface Setup extends FixedSetup {
  readonly record: RecordSet;
  /** Why no set can be submitted. Null while one can. */
  readonly whyClosed: string | null;
}

/** About the size of ballots.bin, which gives a pattern a byte for its count, and a score 2, 4, 8 or 16 bits. */
function packedBytes({ patterns, candidates, scale }: BallotSummary): number {
  const bits = 2 ** Math.ceil(Math.log2(Math.log2(blankLevel(scale) + 1)));
  return Math.ceil(patterns * (1 + (candidates.length * bits) / 8));
}

export function setupOf({ slug, candidates, summary, rules }: ElectionView): FixedSetup {
  const downloadBytes = packedBytes(summary);
  const canQuotasBar = rules.quotas.length > 0 && rules.require.length < rules.seats;
  return {
    slug,
    candidates: candidates.map((candidate, index) => {
      const [share, support] = supportFor(summary, index);
      const groups = quotasCounting(rules.quotas, index).map((quota) => rules.quotas[quota]);
      const quotaGroups = [...new Set(groups.map(({ column, value }) => `${column}: ${value}`))];
      return {
        ...candidate,
        share,
        support,
        quotaGroups,
        isBarredByQuotas: canQuotasBar && isBarred(rules, index) && !rules.exclude.includes(index),
      };
    }),
    rules,
    downloadBytes,
    isLarge: downloadBytes > MOST_UNASKED_BYTES,
  };
}
