// What a commissioner must confirm before ballots are published. The pages ask it, and the server demands it.
import { countChanged } from "../announcements/count/contest-to-count.ts";
import { readCount, type Count } from "../announcements/count/review.ts";
import { FEW_BALLOTS } from "../ballots/summary.ts";
import { publish } from "../elections/drafts/publish.ts";
import { draftChanged, requireDraft, type Draft } from "../elections/drafts/store.ts";
import { thinlyScoredOf } from "../elections/drafts/warnings.ts";
import type { PublishedElection } from "../elections/election.ts";
import { databaseTime } from "../elections/ledger/clock.ts";
import { isShortNotice } from "./deadline.ts";
import { draftRows } from "./forms/save-draft.ts";
import type { SentForm } from "./forms/sent-form.ts";

/** By the name of the box that confirms it. */
const DEMANDS = {
  early: "Confirm that you want to count before voting was to open.",
  partial: "Some contests have no ballots. Add their files, or confirm that they are to be counted later.",
  thinlyScored: "Confirm that candidates whom few voters scored may win on those few.",
  shortDeadline: "Confirm that you mean a deadline less than a day away. If the page does not ask, reload it.",
  fewBallots: `Confirm that you want to publish fewer than ${FEW_BALLOTS} ballots.`,
};

type Doubts = Partial<Record<keyof typeof DEMANDS, boolean>>;

function demandConfirmations(doubts: Doubts, form: SentForm): void {
  for (const [field, demand] of Object.entries(DEMANDS)) {
    if (doubts[field as keyof Doubts] && form.text(field) === "") form.refuse(field, demand);
  }
  form.settle({});
}

/** Under averaged blanks, those who could win on the scores of under half of the voters. */
export function thinlyScoredIn(draft: Draft): ReturnType<typeof thinlyScoredOf> {
  if (draft.settings.blank !== "average") return [];
  const excluded = draftRows(draft).flatMap(({ name, standing }) => (standing === "exclude" ? name : []));
  return thinlyScoredOf(draft.summary).filter(({ name }) => !excluded.includes(name));
}

export function doubtsAboutDraft(draft: Draft, now: Date): Doubts {
  const { deadline } = draft.settings;
  return {
    thinlyScored: thinlyScoredIn(draft).length > 0,
    shortDeadline: deadline !== undefined && isShortNotice(deadline, now),
    fewBallots: draft.summary.voters < FEW_BALLOTS,
  };
}

/** Publishes the draft only if it is still the `version` that the commissioner reviewed. */
export async function publishReviewed(
  commissionId: string,
  draftId: string,
  version: number,
  form: SentForm,
): Promise<PublishedElection> {
  const draft = await requireDraft(commissionId, draftId);
  if (draft.version !== version) throw draftChanged();
  demandConfirmations(doubtsAboutDraft(draft, await databaseTime()), form);
  return publish(commissionId, draftId, { version });
}

export function doubtsAboutCount({ contests, isEarly }: Count): Doubts {
  const ready = contests.filter(({ voters }) => voters > 0);
  return {
    early: isEarly,
    partial: ready.length < contests.length,
    thinlyScored: ready.some(({ thinlyScored }) => thinlyScored.length > 0),
    fewBallots: ready.some(({ fewBallots }) => fewBallots),
  };
}

/** `version` is the count that the commissioner reviewed. */
export async function confirmCount(commissionId: string, slug: string, version: string, form: SentForm): Promise<void> {
  const count = await readCount(commissionId, slug);
  if (count.version !== version) throw countChanged();
  demandConfirmations(doubtsAboutCount(count), form);
}
