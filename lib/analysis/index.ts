// The figures behind the pages. Each takes a contest first and returns plain JSON, so any can run on another thread.

export { ballotPage, type BallotPage, type ScoreCondition } from "./ballot-page.ts";
export { builderFigures, type BuilderFigures } from "./builder-figures.ts";
export { compareSets, type SetComparison } from "./compare-sets.ts";
export { electorateBlocs, type Bloc, type Blocs } from "./electorate/blocs.ts";
export { portrait, type Portrait } from "./electorate/portrait.ts";
export { surprise, type Surprise } from "./electorate/surprise.ts";
export { ejrPlus, type EjrPlus } from "./justified-representation.ts";
export { quotaEffect } from "./quota-effect.ts";
export { contributions, representation, type Representation } from "./representation.ts";
export { arithmetic, type Arithmetic, setFigures } from "./set-figures.ts";
export { topTotals } from "./top-totals.ts";
