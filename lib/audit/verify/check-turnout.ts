import type { Ballots } from "../../ballots/ballots.ts";
import type { Inquorate } from "../announcement/amendment.ts";
import type { Manifest } from "../manifest.ts";
import { say, type Message } from "../message.ts";
import { ballotsNeeded, blankBallots, type Inputs, type Turnout } from "../turnout.ts";
import type { OptionalRules } from "../written-rules.ts";
import { failed, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

/** With a roll, the box says how many may vote. */
function* figureFaults(
  rules: OptionalRules,
  turnout: Omit<Turnout, "blank">,
  inputs: Inputs,
  hasRoll: boolean,
): Generator<Message> {
  const { eligible, cast, spoilt } = turnout;
  const ballots = inputs.sources.reduce((sum, source) => sum + source.ballots, 0);
  if (!hasRoll && eligible !== (rules.eligible ?? null)) yield say("eligibleOther");
  if (eligible !== null && cast > eligible) yield say("moreBallotsThanVoters", { cast, eligible });
  if (ballots + spoilt !== cast) yield say("sourcesMiscounted", { ballots, spoilt, cast });
}

export function checkTurnout(manifest: Manifest, ballots: Ballots): Outcome {
  const { turnout, inputs, quorum, voters } = manifest;
  if (!turnout || !inputs)
    return (turnout ?? inputs ?? quorum ?? manifest.eligible) ? failed("turnoutMissing") : skipped("noTurnout");
  const { eligible, cast, blank, spoilt } = turnout;
  const [faults, due] = [
    [...figureFaults(manifest, turnout, inputs, manifest.box !== undefined)],
    blankBallots(ballots),
  ];
  if (voters + spoilt !== cast) faults.push(say("castMiscounted", { voters, spoilt, cast }));
  if (blank !== due) faults.push(say("blankMiscounted", { blank, due }));
  if (cast < ballotsNeeded(quorum, eligible)) faults.push(say("belowQuorum", { cast }));
  return unlessFaults(faults, passed("turnoutSound", { cast, blank, spoilt, hasQuorum: quorum !== undefined }));
}

export function* inquorateFaults(
  rules: OptionalRules,
  { contest, turnout, inputs }: Inquorate,
  hasRoll: boolean,
): Generator<Message> {
  const needed = ballotsNeeded(rules.quorum, turnout.eligible);
  const isShort = (turnout.cast < needed && needed < Infinity) || (hasRoll && turnout.cast === 0);
  if (!isShort) yield say("notInquorate", { contest, cast: turnout.cast });
  yield* figureFaults(rules, turnout, inputs, hasRoll);
}
