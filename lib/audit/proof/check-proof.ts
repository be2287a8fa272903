import type { Contest } from "../../quality/contest.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import type { Quality } from "../../quality/value.ts";
import { demand, reasonOf, say, type Message } from "../message.ts";
import { describeQuota, winnerSetFault } from "../winner-set.ts";
import { StepChecker } from "./check-steps.ts";
import type { Shortcut } from "./enumeration.ts";
import { decodeProof, type StatedQuota, type Subject } from "./format.ts";
import { QuotaRules } from "./quota-rules.ts";
import { subjectOf } from "./subject.ts";

const DEFAULT_CHECK_SECONDS = 3600;
const ABOUT_BALLOTS = ["candidates", "voters", "scale", "checksum"];

export type ProofVerdict<Text = Message> =
  | {
      readonly valid: true;
      readonly winners: WinnerSet;
      readonly quality: Quality;
      /** Whether no set has a higher Q, and none with an equal Q is earlier by lot. */
      readonly optimal: boolean;
      /** A decimal that no set's Q exceeds. */
      readonly upperBound: string;
    }
  | { readonly valid: false; readonly reason: Text };

/** Their order does not matter, and neither do repeats. */
export function demandSameQuotas(expected: readonly StatedQuota[], stated: readonly StatedQuota[]): void {
  const limitOf = ({ column, value, min, max }: StatedQuota): string => JSON.stringify([column, value, min, max]);
  const keyOf = (quota: StatedQuota): string => `${limitOf(quota)}${quota.members}`;
  const firstMissing = (quotas: readonly StatedQuota[], among: readonly StatedQuota[]): StatedQuota | undefined => {
    const keys = new Set(among.map(keyOf));
    return quotas.find((quota) => !keys.has(keyOf(quota)));
  };
  const [lacking, added] = [firstMissing(expected, stated), firstMissing(stated, expected)];
  const quota = lacking ?? added;
  const difference = !lacking ? "adds" : added && limitOf(added) === limitOf(lacking) ? "members" : "lacks";
  demand(!quota, "proofOtherQuota", quota && { difference, quota: describeQuota(quota) });
}

function demandSameSubject(contest: Contest, subject: Subject): void {
  const { quotas = [], ...expected } = subjectOf(contest);
  for (const [field, value] of Object.entries(expected)) {
    const isSame = JSON.stringify(value) === JSON.stringify(subject[field as keyof Subject]);
    demand(isSame, "proofOtherSubject", { isBallots: ABOUT_BALLOTS.includes(field), field: say(`fields.${field}`) });
  }
  demandSameQuotas(quotas, subject.quotas ?? []);
}

export interface CheckOptions {
  readonly timeLimitSeconds?: number;
  /** For sharing the work: asked once of each step, in order. Another call must then check each step it declines. */
  readonly takes?: (step: number) => boolean;
  readonly shortcut?: Shortcut;
}

/** Checks a proof against the ballots and rules. A proof that is not checked within the time limit is not accepted. */
export function examineProof(
  contest: Contest,
  bytes: Uint8Array,
  { timeLimitSeconds = DEFAULT_CHECK_SECONDS, takes = () => true, shortcut }: CheckOptions = {},
): ProofVerdict {
  const deadline = performance.now() + 1000 * timeLimitSeconds;
  const limit = { seconds: timeLimitSeconds };
  const checkTime = (): void => demand(performance.now() < deadline, "stepLate", limit);
  try {
    const { subject, winners, steps } = decodeProof(bytes);
    demandSameSubject(contest, subject);
    demand(!winnerSetFault(contest.rules, winners), "proofWinners");
    const quotas = new QuotaRules(subject.quotas ?? [], contest.ballots.candidates.length);
    return {
      valid: true,
      winners,
      ...new StepChecker(contest, quotas, winners, checkTime, shortcut).check(steps, takes),
    };
  } catch (error) {
    return { valid: false, reason: reasonOf(error) };
  }
}
