import { z } from "zod";
import type { Receipt } from "../../audit/receipt.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { db } from "../../db/client.ts";
import type { Submission } from "../../db/generated/client.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { resolveWinnerSet } from "../../quality/winner-set.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { scoreExactly, scoresQuickly } from "../compute/in-threads.ts";
import { displayNameSchema, refuseOfficialName } from "./display-name.ts";
import { setKeyOf, type Entered, type Source } from "./append-to-log.ts";
import { admit, isRushing } from "./group-commit.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { requirePublished, type PublishedElection } from "../election.ts";
import { standingsOf } from "./standings.ts";
import { currentStatus, type Status } from "../views/status.ts";
import { lookAhead } from "./sql.ts";
import { toSubmissionView, type SubmissionView } from "../views/leaderboard.ts";

export const candidateNamesSchema = z
  .array(z.string("must be a candidate's name or id, as a string"))
  .max(LIMITS.candidates)
  .describe("Candidates, each by name or id.");

export const submissionSchema = z.object({ winners: candidateNamesSchema, name: displayNameSchema.nullish() });

export interface Acknowledgement extends SubmissionView {
  /** False when the set was already in, and this is its first entry. */
  readonly isNew: boolean;
  readonly receipt: Receipt;
}

interface Submitter {
  readonly source: Source;
  readonly name: string | null;
  /** Scoring takes clients in turn. */
  readonly client: string;
}

export function notOpen({ state, deadline, now }: Pick<Status, "state" | "deadline" | "now">): Refusal {
  if (state === "void") return new Refusal("conflict", "This election is void, so it is not open.");
  const how =
    now < deadline
      ? "it was closed early, as its winners are proved best"
      : `it closed by its deadline, ${new Date(deadline).toISOString()}`;
  return new Refusal("conflict", `This election is not open: ${how}.`);
}

/** A submission from the public. `client` is any stable key for the sender. */
export async function submit(slug: string, input: unknown, client: string): Promise<Acknowledgement> {
  const { winners, name } = parseInput(submissionSchema, input);
  const election = await requirePublished(slug);
  if (name) refuseOfficialName(name, election.manifest.commission);
  const winnerSet = resolveWinnerSet(election.manifest.candidates, election.rules, winners);
  return submitSet(election, winnerSet, { source: "public", name: name || null, client });
}

/** The solver's sets are checked and scored again like anyone's. */
export function submitAsSolver(election: PublishedElection, winners: WinnerSet): Promise<Acknowledgement> {
  const { manifest, rules } = election;
  const names = winners.map((winner) => manifest.candidates[winner]);
  const winnerSet = resolveWinnerSet(manifest.candidates, rules, names);
  return submitSet(election, winnerSet, { source: "solver", name: null, client: "solver" });
}

async function submitSet(
  election: PublishedElection,
  winners: WinnerSet,
  submitter: Submitter,
): Promise<Acknowledgement> {
  const { row, isNew } = await enterOnce(election, winners, submitter);
  let submissionCount = row?.number ?? 0;
  if (!row || !isNew) {
    const status = await currentStatus(election);
    if (!row) throw notOpen(status);
    if (status.state !== "open" && !isRetry(row, submitter)) {
      throw new Refusal(
        "conflict",
        `${notOpen(status).message} This set was entered in time, as submission ${row.number}.`,
      );
    }
    submissionCount = status.submissionCount;
  }
  const standings = await standingsOf(election, submissionCount);
  return {
    ...toSubmissionView(election, row, standings.rankOf(row.number)),
    isNew,
    receipt: JSON.parse(row.receipt) as Receipt,
  };
}

/** Whoever lost the answer at the deadline still gets their receipt. */
function isRetry(first: Submission, { source, name }: Submitter): boolean {
  return first.source === source && first.name === name;
}

export function entryOfSet({ id: electionId }: PublishedElection, winners: WinnerSet): Promise<Submission | null> {
  return db().submission.findUnique({ where: { electionId_setKey: { electionId, setKey: setKeyOf(winners) } } });
}

/** The look before scoring only saves work. What counts is decided under the election's lock. */
async function enterOnce(election: PublishedElection, winners: WinnerSet, submitter: Submitter): Promise<Entered> {
  // In a rush nearly every set is new, and a quick scoring costs little more than the look.
  if (!isRushing(election) || !(await scoresQuickly(election))) {
    const { isKnown, isOpen } = await lookAhead(election.id, setKeyOf(winners));
    if (isKnown || !isOpen) return { row: await entryOfSet(election, winners), isNew: false };
  }
  const { source, name, client } = submitter;
  return admit(election, { ...(await scoreExactly(election, winners, client)), source, name });
}
