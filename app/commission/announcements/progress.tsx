// An announced election's progress, in the commission's words.
import type { ReactNode } from "react";
import { hasVotingOpened, openDeadlines } from "@/components/announcement/progress.ts";
import { STATE_TONES, StateTag } from "@/components/frame/state-tag.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";

/** The times at which its state changes with nobody's help. */
export const momentsOf = (announcement: AnnouncementView): string[] => [
  announcement.votingOpens,
  ...(announcement.vote ? [announcement.vote.closesAt] : []),
  ...openDeadlines(announcement).map(({ deadline }) => deadline),
];

/** One tag for each state that a contest is in, with the number of them where they differ. */
export function ProgressTags({ announcement }: { announcement: AnnouncementView }): ReactNode {
  const states = announcement.contests.map(({ state }) => state);
  const distinct = [...new Set(states)];
  if (announcement.cancellation) return <StateTag state="cancelled" />;
  if (announcement.vote?.state === "open") return <Tag tone="info">Voting</Tag>;
  if (!hasVotingOpened(announcement) && states.every((state) => state === "announced" || state === "unopposed")) {
    return <Tag tone="info">Announced</Tag>;
  }
  return (
    <span className="inline-flex flex-wrap gap-1">
      {distinct.map((state) => (
        <Tag key={state} tone={STATE_TONES[state]}>
          {t(`frame.states.${state}`)}
          {distinct.length > 1 && `: ${states.filter((other) => other === state).length}`}
        </Tag>
      ))}
    </span>
  );
}
