// The figures behind the pages. Each takes a contest first and returns plain JSON, so any can run on another thread.

export { ballotPage, type BallotPage, type BallotQuery, type ScoreCondition } from "./ballot-page.ts";
export { builderFigures, type BuilderFigures, type CandidateHint } from "./builder-figures.ts";
export { compareSets, type SetComparison } from "./compare-sets.ts";
export { ejrPlus, type EjrPlus, type ShortChangedGroup } from "./justified-representation.ts";
export { type Contribution, contributions, representation, type Representation } from "./representation.ts";
export { arithmetic, type Arithmetic, setFigures, type SetFigures } from "./set-figures.ts";
export { topTotals } from "./top-totals.ts";
