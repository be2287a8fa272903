// This installation beside another, such as an earlier release. They take turns, and each figure is a median.
import { describeElection, type Election, SUITES } from "./elections.ts";
import { checkLastProof, medianOf, OUR_PROGRAM, type Rule, type Run, runSolver } from "./runs.ts";
import { printRow, seconds, startTable, verdict } from "./tables.ts";

/** Two runs of one program differ by about this factor. */
const NOISE = 1.1;
const SEEDS = [1, 2, 3, 11];

function isNoSlower(ours: number, theirs: number): boolean {
  return ours <= NOISE * theirs;
}

export interface ComparisonOptions {
  /** The other installation's bin/winnerset.js. */
  readonly other: string;
  readonly runs: number;
  /** Also times each on its own proofs. */
  readonly checks: boolean;
}

interface Row {
  readonly election: Election;
  readonly rule: Rule;
}

function timeOf(run: Run): string {
  return seconds(run.seconds) + (run.isProved ? "" : ", not proved");
}

function checkedBy(program: string, election: Election): Run {
  const check = checkLastProof(election, program);
  if (!check.isProved) throw new Error(`${program} does not accept the proof as finished.`);
  return check;
}

interface Side {
  readonly program: string;
  readonly solves: Run[];
  readonly checks: Run[];
}

function takeTurn({ program, solves, checks }: Side, { election, rule }: Row, isChecked: boolean): void {
  // A run that reached the time limit would only do so again.
  if (solves.some(({ isProved }) => !isProved)) return;
  const solve = runSolver(election, rule, program);
  solves.push(solve);
  if (isChecked && solve.isProved) checks.push(checkedBy(program, election));
}

function checkCells({ checks: theirs }: Side, { checks: ours }: Side): string[] {
  const times = [theirs, ours].map((checks) => (checks.length > 0 ? timeOf(medianOf(checks)) : ""));
  const areComparable = theirs.length > 0 && ours.length > 0;
  return [...times, verdict(areComparable ? isNoSlower(medianOf(ours).seconds, medianOf(theirs).seconds) : null)];
}

function compare(
  { other, runs, checks }: ComparisonOptions,
  title: string,
  rows: readonly Row[],
  isMet: (ours: number, theirs: number) => boolean,
): void {
  const checking = checks ? ["Other's check", "This check", "No slower"] : [];
  startTable(title, "Voters, seats, model and seed", "Rule", "Other", "This", "Faster", "Target", ...checking);
  for (const row of rows) {
    const sides = [other, OUR_PROGRAM].map((program): Side => ({ program, solves: [], checks: [] }));
    for (let run = 0; run < runs; run++) for (const side of sides) takeTurn(side, row, checks);
    const [theirs, ours] = sides.map(({ solves }) => medianOf(solves));
    if (theirs.isProved && ours.isProved && theirs.q !== ours.q) {
      throw new Error(`Q is ${ours.q}, but the other installation gives ${theirs.q}.`);
    }
    const ratio = `${theirs.isProved ? "" : "over "}${(theirs.seconds / ours.seconds).toFixed(1)} ×`;
    const target = verdict(ours.isProved && isMet(ours.seconds, theirs.seconds));
    const cells = [timeOf(theirs), timeOf(ours), ratio, target, ...(checks ? checkCells(sides[0], sides[1]) : [])];
    printRow(describeElection(row.election), row.rule, ...cells);
  }
}

function partyPsi(voters: number, seed: number, blanks?: number): Row {
  return { election: { model: "party", voters, seats: 12, candidates: 110, seed, blanks }, rule: "psi" };
}

function rowsOf(elections: readonly Election[], ...rules: Rule[]): Row[] {
  return elections.flatMap((election) => rules.map((rule) => ({ election, rule })));
}

/** The rows of the solver's own benchmarks, up to a million voters. */
const USUAL_ROWS: Row[] = [
  ...rowsOf([...SUITES["8-of-29"], ...SUITES["25-of-50"], ...SUITES.noise], "harmonic", "psi"),
  ...rowsOf([...SUITES["12-of-110"], ...SUITES.highs, ...SUITES["wide-tree"]], "harmonic"),
  ...rowsOf(SUITES["12-of-110-psi"], "psi"),
];
/** Party ballots under psi have a target of their own. */
const LARGEST_ROWS = rowsOf(SUITES["5-million"], "harmonic", "psi").filter(
  ({ election, rule }) => election.model !== "party" || rule !== "psi",
);

export function comparisons(options: ComparisonOptions): Record<string, () => void> {
  const faster = (rows: Row[]) => () => compare(options, "2.5 × faster", rows, (ours, theirs) => theirs >= 2.5 * ours);
  const noSlower = (rows: Row[]) => () => compare(options, "No slower", rows, isNoSlower);
  return {
    "5-million": () => compare(options, "Proved in 60 s", [partyPsi(5e6, 1)], (ours) => ours <= 60),
    ...Object.fromEntries(SEEDS.map((seed) => [`1-million-${seed}`, faster([partyPsi(1e6, seed)])])),
    ...Object.fromEntries(SEEDS.map((seed) => [`blanks-${seed}`, faster([partyPsi(1e5, seed, 0.2)])])),
    "no-slower": noSlower(USUAL_ROWS),
    "no-slower-5-million": noSlower(LARGEST_ROWS),
  };
}
