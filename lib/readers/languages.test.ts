import { readFileSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { LAYOUT_CASES, optionsOf, sampleOf } from "../../test/layouts/cases.ts";
import { isInputError } from "../ballots/input-error.ts";
import { setCatalogueSource } from "../language/catalogue.ts";
import { reportNotices } from "./describe-report.ts";
import { readHelp } from "./read-error.ts";
import { readBallots } from "./read.ts";

afterEach(() => setCatalogueSource(() => undefined));

/** What was decided, and apart from it what was said. */
async function readIn(code: string, sample) {
  const catalogue = JSON.parse(readFileSync(`messages/${code}.json`, "utf8"));
  setCatalogueSource(() => catalogue);
  const roles = (columns = []) => columns.map(({ role }) => role);
  try {
    const { ballots, report } = await readBallots(sampleOf(sample.file), await optionsOf(sample));
    const doubts = report.doubts ?? [];
    return {
      decided: [ballots, report.rows, report.race?.chosen, roles(report.columns), doubts.map(({ option }) => option)],
      said: [...reportNotices(report), ...doubts.map(({ message }) => message)],
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const { option, doubtful, columns } = readHelp(error) ?? {};
    return { decided: [option, doubtful, roles(columns)], said: [error.message] };
  }
}

test.each(["de", "ar"])(
  "in %s, every tool's file is read as in English, and no sentence is English",
  async (code) => {
    let sentences = 0;
    for (const sample of LAYOUT_CASES) {
      const [english, other] = [await readIn("en", sample), await readIn(code, sample)];
      expect(other.decided, sample.file).toEqual(english.decided);
      expect(other.said.filter((sentence) => english.said.includes(sentence))).toEqual([]);
      expect(other.said.join()).not.toContain("\\u20");
      sentences += other.said.length;
    }
    expect(sentences).toBeGreaterThan(100);
  },
  60_000,
);
