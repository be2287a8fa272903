// A proof brings its own quotas, so they are shown in full, and held against whatever the checker says they should be.
import { demandSameQuotas } from "../../../lib/audit/proof/check-proof.ts";
import type { ListedCandidate } from "../../../lib/ballots/listed-candidate.ts";
import { resolveListedQuotas } from "../../../lib/quality/resolve-rules.ts";
import type { Quota, QuotaOption } from "../../../lib/quality/rules.ts";

/** Which of the proof's quotas and groups rest on more than its own word. */
export type Confirmed = "quotas" | "groups" | "nothing";

/** Throws if the proof's quotas are not the `options`, or its groups not those of the `list`. */
export function confirmQuotas(
  stated: readonly Quota[],
  names: readonly string[],
  list: readonly ListedCandidate[] | undefined,
  options: readonly QuotaOption[] | undefined,
): Confirmed {
  if (options) {
    demandSameQuotas(resolveListedQuotas(names, { candidates: list, quotas: options }), stated);
    return "quotas";
  }
  if (!list?.some(({ groups = {} }) => Object.keys(groups).length > 0)) return "nothing";
  const groups = new Map(list.map(({ name, groups = {} }) => [name, groups]));
  const membersOf = ({ column, value }: Quota): number[] =>
    [...names.keys()].filter((candidate) => groups.get(names[candidate])?.[column] === value);
  demandSameQuotas(
    stated.map((quota) => ({ ...quota, members: membersOf(quota) })),
    stated,
  );
  return "groups";
}
