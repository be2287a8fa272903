// From the views of an announcement to the API's answers.
import type { z } from "zod";
import type { AnnouncementDraft } from "../announcements/drafts.ts";
import type { AnnouncementView, ContestView } from "../announcements/view.ts";
import { namedRules } from "../audit/written-rules.ts";
import { quotaOption } from "../audit/write/rules.ts";
import type { announcementAnswer, announcementDraftAnswer } from "./schemas-announcements.ts";

type Answer = z.output<typeof announcementAnswer>;

function presentContest(contest: ContestView): Answer["contests"][number] {
  const { slug, title, description, state, winners, sitting, election, candidates } = contest;
  const { signaturesRequired, signers, turnout, inputs } = contest;
  return {
    ...{ slug, title, description, state },
    winners: winners && [...winners],
    sitting: sitting && [...sitting],
    status: (winners && election?.status) ?? null,
    election: election?.slug ?? null,
    elections: [...contest.elections],
    deadline: election?.deadline ?? null,
    voters: election?.manifest.voters ?? null,
    candidates: [...candidates],
    ...namedRules(
      contest,
      candidates.map(({ name }) => name),
    ),
    quotas: contest.quotas.map(quotaOption),
    quotasRelaxed: contest.relaxation !== null,
    eligible: turnout?.eligible ?? contest.eligible ?? null,
    ...{ signaturesRequired, signers, turnout, inputs },
  };
}

function presentVote({ vote }: AnnouncementView): Pick<Answer, "votingCloses" | "boxKey" | "vote"> {
  if (!vote) return { votingCloses: null, boxKey: null, vote: null };
  const { closesAt: votingCloses, boxKey, extensions, ...rest } = vote;
  return { votingCloses, boxKey, vote: { ...rest, extensions: [...extensions] } };
}

export function presentAnnouncement(view: AnnouncementView): Answer {
  const { slug, title, commission, isDemo, state, fingerprint, siteKey, publishedAt, votingOpens, timeZone } = view;
  const { now, description, contact, unlisted, hold, cancellation } = view;
  return {
    ...{ slug, title, commission, isDemo, state, fingerprint, siteKey, publishedAt, votingOpens, timeZone },
    ...{ now, description, contact, unlisted, hold, cancellation },
    ...presentVote(view),
    language: view.language,
    replacement: view.correction?.slug ?? null,
    withdrawals: [
      ...view.withdrawals.map((one) => ({ ...one, resigned: false })),
      ...view.contests.flatMap(({ resignations }) => resignations.map((one) => ({ ...one, resigned: true }))),
    ].sort((a, b) => a.at.localeCompare(b.at)),
    contests: view.contests.map(presentContest),
  };
}

export function presentAnnouncementDraft({ settings }: AnnouncementDraft): z.output<typeof announcementDraftAnswer> {
  return { ...settings, state: "draft", fingerprint: null };
}
