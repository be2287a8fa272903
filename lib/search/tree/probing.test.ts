import { expect, test } from "vitest";
import { contestOf, dice, many } from "../../../test/search/elections.ts";
import { checkProof } from "../../audit/run/check-proof.ts";
import { encodeProof } from "../../audit/write/proof.ts";
import { prepare } from "../prepared.ts";
import { solve } from "../solve.ts";

/** Six parties of three, with enough distinct ballots for a sample. */
function partyRows(seed: number, blanks: number) {
  const { below, unit } = dice(seed);
  return many(30_000, () => {
    const [own, liked] = [Math.floor(6 * unit() ** 1.5), below(6)];
    const score = (party: number) => (party === own ? 4 + below(6) : party === liked ? below(6) : Number(unit() < 0.1));
    return many(18, (candidate) => (unit() < blanks ? null : score(candidate % 6)));
  });
}

test.each([0, 0.1])(
  "a steered search finds what enumeration does, and its proof checks: %d blank",
  async (blanks) => {
    const contest = contestOf(partyRows(4, blanks), 9, { seats: 4, rule: "psi" });
    expect(prepare(contest).smallSample).not.toBeNull();
    const { winners, status, proof } = await solve(contest, { proof: true });
    expect(proof?.steps.some(({ kind }) => kind === "branch")).toBe(true);
    expect([winners, status]).toEqual([(await solve(contest, { method: "exhaustive" })).winners, "optimal"]);
    expect(checkProof(contest, encodeProof(proof!))).toMatchObject({ valid: true, optimal: true });
  },
  60_000,
);
