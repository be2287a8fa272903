import { expect } from "vitest";
import { checkProof } from "../../lib/audit/proof/check-proof.ts";
import { encodeProof } from "../../lib/audit/proof/format.ts";
import type { Proof } from "../../lib/audit/proof/steps.ts";
import type { Contest } from "../../lib/quality/contest.ts";
import { compareFractions, parseFraction } from "../../lib/quality/fraction.ts";
import { preciseValue, scoreSet } from "../../lib/quality/quality.ts";
import type { WinnerSet } from "../../lib/quality/rules.ts";

export const verdictOn = (proof: Proof) => checkProof(proof.contest, encodeProof(proof));

export function expectProved(proof: Proof | undefined, winners: WinnerSet, message?: string) {
  expect(verdictOn(proof!), message).toMatchObject({ valid: true, optimal: true, winners });
}

export function expectAbove(upperBound: string, contest: Contest, winners: WinnerSet, message?: string) {
  const q = preciseValue(scoreSet(contest, winners));
  expect(compareFractions(parseFraction(upperBound)!, q), message).toBeGreaterThanOrEqual(0);
}
