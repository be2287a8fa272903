import { ballotsFromScores } from "../../lib/ballots/build.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import type { RuleName } from "../../lib/quality/rules.ts";
import { solve } from "../../lib/search/solve.ts";
import { proofFor } from "./made-up.ts";
import { Recorder } from "./recorder.ts";

const NAMES = [..."ABCDEFGHIJKL"];
const SCORES = Array.from({ length: 30 }, (_, voter) =>
  NAMES.map((_, at) => ((voter * voter + 7 * at * voter + at * at) % 11) % 6),
);

/** A certified election in which all 924 sets were submitted. `liar` is one that logs a wrong Q. */
export async function flooded({ liar = -1, proved = true, seated = "best", rule = "harmonic" as RuleName } = {}) {
  const election = new Recorder(ballotsFromScores(NAMES, SCORES, "0..5"), resolveRules(NAMES, { seats: 6, rule }));
  const sets = Array.from({ length: 2 ** NAMES.length }, (_, bits) =>
    [...NAMES.keys()].filter((at) => bits & (1 << at)),
  ).filter((set) => set.length === 6);
  const best = (await solve(election.contest)).winners.join();
  sets.forEach((set, at) => {
    if (set.join() === best) election.submit("best", set);
    else if (String(at) === seated) election.submit(seated, set);
    else election.append(election.entryFor(String(at), set, at === liar ? { qExact: "1/1" } : {}));
  });
  if (proved) election.prove(await proofFor(election.contest));
  return election.close(seated).signAndCertify();
}
