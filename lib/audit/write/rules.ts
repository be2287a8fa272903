// Rules and groups as the formats write them.
import { InputError } from "../../ballots/input-error.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { quoted } from "../../ballots/wording.ts";
import { formatFraction } from "../../ballots/fraction.ts";
import { statedQuotas, type Quota, type QuotaOption } from "../../quality/quotas/quota.ts";
import type { Rules } from "../../quality/rules.ts";
import { readQuotas, type GroupColumn, type WrittenQuota } from "../groups.ts";
import { withSentences } from "../run/words.ts";
import { ascending, optionalRules, type OptionalRules, type Signatory, type WrittenRules } from "../written-rules.ts";

export function groupColumns(candidates: readonly string[], listed: readonly ListedCandidate[]): GroupColumn[] {
  const places = new Map(candidates.map((name, place) => [name, place]));
  const columns = new Map<string, (string | null)[]>();
  for (const { name, groups = {} } of listed) {
    const place = places.get(name);
    if (place === undefined) throw new InputError(`${quoted(name)} is listed, but is not a candidate on the ballots.`);
    for (const [column, value] of Object.entries(groups)) {
      if (value === "") continue;
      const values = columns.get(column) ?? candidates.map(() => null);
      values[place] = value;
      columns.set(column, values);
    }
  }
  return [...columns].map(([column, values]) => ({ column, values }));
}

interface Listing {
  readonly candidates: readonly string[];
  readonly groups?: readonly GroupColumn[];
  readonly about?: readonly (string | null)[];
}

/** The candidates of a manifest or an announced contest, as a commission would list them. */
export function listedCandidates({ candidates, groups = [], about = [] }: Listing): ListedCandidate[] {
  return candidates.map((name, place) => {
    const own = groups.flatMap(({ column, values }) => (values[place] ? [[column, values[place]] as const] : []));
    return {
      name,
      ...(own.length > 0 && { groups: Object.fromEntries(own) }),
      ...(about[place] && { about: about[place] }),
    };
  });
}

function writeQuotas(quotas: readonly Quota[]): WrittenQuota[] {
  return statedQuotas(quotas).map(({ column, value, min = 0, max = null }) => ({ column, value, min, max }));
}

export function quotaOption({ column, value, min, max }: WrittenQuota): QuotaOption {
  return { column, value, ...((min > 0 || max === null) && { min }), ...(max !== null && { max }) };
}

export interface RulesInput extends OptionalRules {
  readonly rules: Rules;
  readonly lotSeed: string | null;
  readonly signaturesRequired: number;
  readonly signers: readonly Signatory[];
}

export function writeRules(
  { rules, lotSeed, signaturesRequired, signers, ...optional }: RulesInput,
  groups: GroupColumn[],
): WrittenRules {
  const quotas = writeQuotas(rules.quotas);
  // Throws if the groups were left out, which would freeze quotas that nobody could read.
  withSentences(() => readQuotas(groups, quotas));
  return {
    seats: rules.seats,
    rule: rules.rule,
    delta: formatFraction(rules.delta),
    weights: rules.weights?.map(formatFraction) ?? null,
    blank: rules.blank,
    require: ascending(rules.require),
    exclude: ascending(rules.exclude),
    groups,
    quotas,
    lot: [...rules.lot],
    lotSeed,
    signaturesRequired,
    signers: signers.map(({ name, publicKey }) => ({ name, publicKey })),
    ...optionalRules(optional),
  };
}
