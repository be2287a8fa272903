// The usual exact method for harmonic Q (delta 1/2, scores 0-9): an integer program over the approval layers.
// usage: integer-program.mjs ballots.csv SEATS. It prints the best Q.
import { readFileSync } from "node:fs";
import loadHighs from "highs";

const TOP = 9;
const seats = Number(process.argv[3]);
const [header, ...rows] = readFileSync(process.argv[2], "utf8").trim().split("\n");
const seated = header.split(",").map((_, candidate) => `x${candidate}`);

const layers = new Map();
for (const row of rows) {
  const scores = row.split(",").map(Number);
  for (let level = 1; level <= TOP; level++) {
    const approved = seated.filter((_, candidate) => scores[candidate] >= level).join(" - ");
    if (approved) layers.set(approved, (layers.get(approved) ?? 0) + 1);
  }
}

// y(layer, j) says that the layer approves at least j + 1 winners.
const [objective, constraints, bounds] = [[], [`${seated.join(" + ")} = ${seats}`], []];
[...layers].forEach(([approved, count], layer) => {
  const ys = Array.from({ length: Math.min(seats, approved.split(" - ").length) }, (_, j) => `y${layer}_${j}`);
  objective.push(...ys.map((y, j) => `${count / TOP / (j + 0.5)} ${y}`));
  constraints.push(`${ys.join(" + ")} - ${approved} <= 0`);
  bounds.push(...ys.map((y) => `0 <= ${y} <= 1`));
});

const program = [
  "Maximize",
  objective.join("\n + "),
  "Subject To",
  ...constraints,
  "Bounds",
  ...bounds,
  "Binary",
  ...seated,
  "End",
];
const { Status, ObjectiveValue } = (await loadHighs()).solve(program.join("\n"), {
  mip_rel_gap: 0,
  output_flag: false,
});
if (Status !== "Optimal") throw new Error(`HiGHS ended with the status ${Status}.`);
console.log(ObjectiveValue);
