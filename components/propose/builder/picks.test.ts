import { expect, test } from "vitest";
import { resolveRules } from "@/lib/quality/resolve-rules.ts";
import { afterMove, builderPath, picksOf, pinFault, readPicks, withinSeats } from "./picks.ts";

const names = ["Ana", "Bo", "Cy", "Di", "Ed"];
const rules = resolveRules(names, { seats: 2, require: ["Cy"], exclude: ["Ed"] });
const field = { slug: "town", rules, candidates: names.map((name, index) => ({ name, id: `c${index + 1}` })) };

function read(address: string) {
  const { searchParams } = new URL(address, "http://localhost");
  return readPicks(field, (name) => searchParams.getAll(name));
}

test("a link gains the required, and names what it loses", () => {
  const { picks, faults } = read("?set=c4,c4,&set=c5,c9&pin=c4,c1,c3");
  expect(picks).toEqual({ chosen: [2, 3], pinned: [3] });
  expect(faults).toEqual([expect.stringMatching(/Ed.* is withdrawn/), expect.stringMatching(/c9.* is not the id/)]);
  expect(read(builderPath(field, picks))).toEqual({ picks, faults: [] });
});

test("a pin leaves with its name, and a required name cannot leave", () => {
  const picks = picksOf(rules, [0], [0]);
  expect(afterMove(rules, picks, { add: 1, remove: 0 })).toEqual({ chosen: [1, 2], pinned: [] });
  expect(afterMove(rules, picks, { remove: 2 })).toEqual(picks);
});

test("too many picks are cut down around the pins, and too many pins are refused", () => {
  const picks = picksOf(rules, [0, 1, 3], [3]);
  expect(pinFault(rules, picks)).toBeNull();
  expect(withinSeats(rules, picks)).toEqual({ chosen: [2, 3], pinned: [3] });
  expect(pinFault(rules, picksOf(rules, [0, 1], [0, 1]))).toContain("Untick “Keep” for 1.");
});
