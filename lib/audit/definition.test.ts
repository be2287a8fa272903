import { expect, test } from "vitest";
import { flooded } from "../../test/audit/flood.ts";
import { openElection, WORST } from "../../test/audit/made-up.ts";
import { dice, smallContest } from "../../test/search/elections.ts";
import { scoreTexts as siteScoreTexts } from "../ballots/scale.ts";
import { scoreSet } from "../quality/quality.ts";
import { compareQuality, describeQuality, WIDTHS } from "../quality/value.ts";
import { scoreTexts } from "./ballots-csv.ts";
import { defineContest, qualityOf } from "./definition.ts";
import { readExpected } from "./verify/options.ts";
import { examineBundle } from "./verify/verify-bundle.ts";

test("the definition and the site's scorers agree, on whole sets and on parts of them", () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 600; seed++) {
    const site = smallContest(seed);
    const { ballots, rules } = site;
    const own = defineContest(ballots, rules);
    expect(own.blankValues).toEqual(site.blankValues);
    seen.add(`${rules.rule} ${own.blankValues.some(({ n }) => n > 0n)}`);
    for (const size of [rules.seats, seed % rules.seats]) {
      const set = dice(seed)
        .shuffle([...rules.lot])
        .slice(0, size);
      const [plain, tuned] = [
        qualityOf(own, set),
        scoreSet(
          site,
          set.toSorted((a, b) => a - b),
        ),
      ];
      expect(compareQuality(plain, tuned, WIDTHS.same), `seed ${seed}`).toBe(0);
      expect(describeQuality(plain), `seed ${seed}`).toEqual(describeQuality(tuned));
    }
  }
  expect(seen.size).toBe(6);
});

async function failures(election: { zip(): Promise<Uint8Array> }, options = {}) {
  const { outcomes } = await examineBundle(await election.zip(), readExpected({}), options);
  return Object.entries(outcomes).flatMap(([id, outcome]) => (outcome?.status === "failed" ? id : []));
}

test("a fast recount that sees nothing hides no fault of a small election, nor of a flood's winners", async () => {
  const blind = { findSuspects: async () => [] };
  const lying = openElection().submit("liar", WORST, { qExact: "1/1" });
  expect(await failures(lying.close("best"), blind)).toEqual(["quality"]);
  expect(await failures(await flooded({ proved: false, seated: "3" }), blind)).toEqual(["best"]);
});

test("a fast recount that suspects everyone fails no honest flood", async () => {
  const findSuspects = async (_: unknown, flood: unknown[]) => flood;
  expect(await failures(await flooded(), { findSuspects })).toEqual([]);
});

test("with no fast recount, the definition finds a wrong Q anywhere in a flood", async () => {
  expect(await failures(await flooded({ liar: 700 }))).toEqual(["quality"]);
});

test.each([
  { min: "0", max: "10", steps: 10 },
  { min: "-1.5", max: "100", steps: 2030 },
  { min: "-0", max: "00.50", steps: 8192 },
])("the verifier writes the scores of %j as the site does", (scale) => {
  expect(scoreTexts(scale)).toEqual(siteScoreTexts(scale));
});

test.each([
  { min: "0", max: "1", steps: 3 },
  { min: "1", max: "1.0", steps: 1 },
  { min: "0", max: "1234567890123456", steps: 1 },
])("the verifier refuses the scale %j", (scale) => {
  expect(scoreTexts(scale)).toBeNull();
});
