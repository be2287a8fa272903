// The mail that brings a voter their code. It is plain text, so that nothing in a name or a title can be markup.
import type { Vote } from "../announcements/vote-state.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { votingLink } from "../envelopes/code.ts";
import { siteOrigin } from "../runtime/settings.ts";
import { onClocksOf } from "../time/site-rules.ts";

const CLOCKS = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeStyle: "short", timeZone: "UTC" });

interface Addressee {
  readonly name: string;
  readonly kind: string;
  readonly code: string;
  /** Whom the public page names for questions. */
  readonly contact: string | null;
}

export function letterTo(
  { name, kind, code, contact }: Addressee,
  { slug, signed, fingerprint }: PublishedAnnouncement,
  { state, closesAt }: Vote,
): { subject: string; text: string } {
  const { title, commission, timeZone, votingOpens } = signed;
  const when = (at: Date | string): string => `${CLOCKS.format(onClocksOf(timeZone, at))} (${timeZone})`;
  const isReminder = kind === "reminder";
  const paragraphs = [
    `Dear ${name},`,
    isReminder ? `You have not voted yet in “${title}”.` : `${commission} invites you to vote in “${title}”.`,
    `Your ballot is at this link:\n${votingLink(siteOrigin(), slug, code)}`,
    `Or go to ${votingLink(siteOrigin(), slug)} and type this code:\n${code}`,
    `${state === "upcoming" ? `Voting opens on ${when(votingOpens)}.\n` : ""}Voting closes on ${when(closesAt)}. Until then you can change your vote.`,
    isReminder && "Your earlier link works too. Whichever you use, only your last ballot counts.",
    "Do not forward this mail: whoever has the link can vote in your place. Keep it, since the same link later shows you that your ballot was counted.",
    contact && `Questions go to ${contact}`,
    `The announcement's fingerprint: ${fingerprint}`,
  ];
  return {
    subject: isReminder ? `Reminder: your ballot for ${title}` : `Your ballot for ${title}`,
    text: `${paragraphs.filter(Boolean).join("\n\n")}\n`,
  };
}
