import { GroupCommit } from "../../db/group-commit.ts";
import { singleton } from "../../runtime/singleton.ts";
import type { PublishedElection } from "../election.ts";
import { changeElection } from "../ledger/close.ts";
import { enterSets, type Entered, type Entrant } from "./append-to-log.ts";

const intake = singleton("intake", () => new GroupCommit<Entrant, Entered>());

/** Settles only once the entry is durable, or is known not to be acknowledged. */
export function admit(election: PublishedElection, entrant: Entrant): Promise<Entered> {
  return intake.add(election.id, entrant, (entrants) =>
    changeElection(election, (ledger) => enterSets(ledger, entrants)),
  );
}

/** Whether this process is entering other submissions to the election right now. */
export function isRushing(election: PublishedElection): boolean {
  return intake.isBusy(election.id);
}
