import type { Contest } from "../quality/contest.ts";
import { type Quality, scoreSet } from "../quality/quality.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { Clones } from "./clones.ts";
import type { Threads } from "./engine/worker-pool.ts";
import { Engine } from "./engine/engine.ts";
import type { Samples } from "./engine/sample.ts";
import { Stepper } from "./engine/stepper.ts";
import { type Units, unitsOf } from "./model/units.ts";

/** All that is worked out once for a contest, however many searches follow. */
export interface Prepared extends Units, Samples {
  readonly contest: Contest;
  readonly engine: Engine;
  readonly stepper: Stepper;
  readonly clones: Clones;
  /** Exact Q. It keeps the last answer, as slice after slice starts from the same record. */
  score(winners: WinnerSet): Quality;
}

function rememberLast<Input, Output>(compute: (input: Input) => Output, keyOf: (input: Input) => unknown) {
  let last: { key: unknown; output: Output } | undefined;
  return (input: Input): Output => {
    if (!last || last.key !== keyOf(input)) last = { key: keyOf(input), output: compute(input) };
    return last.output;
  };
}

export function prepare(contest: Contest, threads?: Threads): Prepared {
  const engine = new Engine(contest, threads);
  const { barOf, toQ } = unitsOf(contest, engine.model);
  return {
    contest,
    engine,
    stepper: new Stepper(engine),
    clones: new Clones(engine),
    sample: engine.blocks.sample,
    smallSample: engine.blocks.smallSample,
    score: rememberLast((winners: WinnerSet) => scoreSet(contest, winners), String),
    barOf: rememberLast(barOf, (quality) => quality),
    toQ,
  };
}
