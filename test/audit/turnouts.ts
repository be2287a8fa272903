// Elections with a turnout, by a site that signs whatever it is told to. The made-up ballots are 14, and one is blank.
import type { Manifest } from "../../lib/audit/manifest.ts";
import type { Turnout } from "../../lib/audit/turnout.ts";
import { AFTER_THE_COUNT, announce, type Announced } from "./announced.ts";
import { openElection } from "./made-up.ts";
import { VERSION_3 } from "./recorder.ts";

export const inputsWith = (ballots: number) => ({
  sources: [{ format: "table", ballots, sha256: null }],
  skipped: [],
  answers: [],
  leftOut: [],
});

export const TURNOUT = { eligible: 45, cast: 15, blank: 1, spoilt: 1 };
const QUORUM = { eligible: 45, quorum: "1/3" };

/** Without changes, its quorum is met exactly. */
export function withTurnout(turnout: Partial<Turnout> = {}, changes: Partial<Manifest> = {}) {
  const fields = { ...QUORUM, turnout: { ...TURNOUT, ...turnout }, inputs: inputsWith(14), ...changes };
  return openElection({}, { ...VERSION_3, ...fields })
    .close("best")
    .signAndCertify();
}

export const withQuorum = () => announce({}, { version: 3, north: QUORUM });

export function inquorate(cast: number, announced: Announced = withQuorum(), contest = "north") {
  const finding = { contest, turnout: { eligible: 45, cast, spoilt: 0 }, inputs: inputsWith(cast) };
  return announced.amend({ type: "inquorate", ...finding, time: AFTER_THE_COUNT, reason: "" });
}
