import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { outcomeOf, primitives, VECTORS } from "../../test/audit/vectors.ts";
import { primitivesOfVersion2 } from "../../test/audit/vectors-2.ts";
import { primitivesOfVersion3 } from "../../test/audit/vectors-3.ts";
import { proofVectors } from "../../test/audit/vectors-proofs.ts";
import type { Step } from "./proof/format.ts";
import { CHECKS } from "./verify/verdict.ts";

const read = (name: string) => readFileSync(new URL(name, VECTORS));
const vectors: {
  bundle: string;
  key?: string;
  receipt?: string;
  announcement?: string;
  checkpoint?: string;
  vote?: string;
  failed?: string[];
}[] = JSON.parse(read("bundles.json").toString());

const STEP_KINDS: Record<Step["kind"], true> = {
  ...{ branch: true, bound: true, narrow: true, clones: true, gains: true, enumerate: true, open: true },
  ...{ clash: true, force: true, count: true },
};

test("the code gives the published primitives", () => {
  expect(primitives()).toEqual(JSON.parse(read("primitives.json").toString()));
  expect(primitivesOfVersion2()).toEqual(JSON.parse(read("primitives-2.json").toString()));
  expect(primitivesOfVersion3()).toEqual(JSON.parse(read("primitives-3.json").toString()));
});

test("the published proofs are those that the code makes, and have their published verdicts", () => {
  expect(proofVectors()).toEqual(JSON.parse(read("proofs.json").toString()));
});

test("the valid proofs hold every kind of step, and `gains` with each choice of its fields", () => {
  const { cases }: ReturnType<typeof proofVectors> = JSON.parse(read("proofs.json").toString());
  const steps = cases.flatMap(({ valid, proof }) => (valid ? proof.steps : []));
  expect(new Set(steps.map(({ kind }) => kind))).toEqual(new Set(Object.keys(STEP_KINDS)));
  const gains = steps.flatMap((step) => (step.kind === "gains" ? `${"floors" in step} ${"multipliers" in step}` : []));
  expect(new Set(gains).size).toBe(4);
  expect(cases.filter(({ valid, name }) => valid === name.startsWith("forged-"))).toEqual([]);
});

test.each(vectors)(
  "$bundle has its published outcome",
  async ({ bundle, key, receipt, announcement, checkpoint, vote, ...expected }) => {
    const text = (name?: string) => name && read(name).toString();
    const given = { key, announcement, receipt: text(receipt), checkpoint: text(checkpoint), vote: text(vote) };
    expect(await outcomeOf(read(bundle), given)).toEqual(expected);
  },
);

test("every check has a vector that fails it alone, and its number in the specification", () => {
  const ids = CHECKS;
  expect(new Set(vectors.flatMap(({ failed }) => (failed?.length === 1 ? failed : [])))).toEqual(new Set(ids));
  const rows = [
    ...read("../formats.md")
      .toString()
      .matchAll(/^\| (\d+) +\| `(\w+)`/gm),
  ];
  expect(rows.map(([, number, id]) => [Number(number), id])).toEqual(ids.map((id, at) => [at + 1, id]));
});
