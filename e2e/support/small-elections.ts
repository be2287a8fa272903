// Made-up elections that are small enough to work by hand.

const times = (count: number, row: string) => Array<string>(count).fill(row);

/**
 * Two camps of ten, who both quite like Cy. The weights are 2 and 2/3, so Ana and Bo give Q = 40. Greedy seats Cy
 * and Ana, for 37.78, and Cy and Bo tie with that but lose by lot. Cy and Di give 26.67. Ed has withdrawn.
 */
export const TWO_CAMPS = {
  ballots: ["Ana,Bo,Cy,Di,Ed", ...times(10, "9,0,6,0,1"), ...times(9, "0,9,6,0,1"), "0,9,6,0,"].join("\n"),
  scale: "0..9",
  seats: 2,
  lot: ["Ana", "Bo", "Cy", "Di", "Ed"],
  exclude: ["Ed"],
  solver: "greedy",
};

/** Twelve approve Ana and Bo, and ten approve Cy. With three seats and Di required, Ana and Bo leave those ten out. */
export const APPROVALS = {
  ballots: ["Ana,Bo,Cy,Di", ...times(12, "1,1,0,0"), ...times(10, "0,0,1,0")].join("\n"),
  scale: "0..1",
  seats: 3,
  lot: ["Ana", "Bo", "Cy", "Di"],
  require: ["Di"],
  solver: "greedy",
};
