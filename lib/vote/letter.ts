// The mail that brings a voter their code. It is plain text, so that nothing in a name or a title can be markup.
import type { Vote } from "../announcements/vote-state.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { votingLink } from "../envelopes/code.ts";
import { formatClocks } from "../language/times.ts";
import { t } from "../language/translate.ts";
import { siteOrigin } from "../runtime/settings.ts";
import { onClocksOf } from "../time/site-rules.ts";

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
  { state, closesAt, timeZone }: Vote,
): { subject: string; text: string } {
  const { title, commission, votingOpens } = signed;
  const when = (at: Date | string): string => formatClocks(onClocksOf(timeZone, at), "UTC", "long", timeZone);
  const isReminder = kind === "reminder";
  // A link stays outside its sentence, so that no translation can damage it.
  const paragraphs = [
    t("mail.greeting", { name }),
    isReminder ? t("mail.reminder", { title }) : t("mail.invitation", { commission, title }),
    `${t("mail.link")}\n${votingLink(siteOrigin(), slug, code)}`,
    `${t("mail.code")}\n${votingLink(siteOrigin(), slug)}\n${code}`,
    state === "upcoming" && t("vote.opens", { time: when(votingOpens) }),
    t("mail.closes", { time: when(closesAt) }),
    isReminder && t("mail.earlierLink"),
    t("mail.keepSecret"),
    contact && t("vote.contact", { contact }),
    t("mail.fingerprint", { fingerprint }),
  ];
  return {
    subject: t(isReminder ? "mail.reminderSubject" : "mail.subject", { title }),
    text: `${paragraphs.filter(Boolean).join("\n\n")}\n`,
  };
}
