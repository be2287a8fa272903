// Sending what `voter_mails` lists. Each code is made here and goes straight into its mail, so no queue ever holds one.
// A mail that was cut off is sent again with another code, and both work.
import { createTransport } from "nodemailer";
import type { Vote } from "../announcements/vote-state.ts";
import type { Prisma } from "../db/generated/client.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { storable } from "../readers/storable.ts";
import { inLanguage } from "../runtime/languages.ts";
import { settings, type MailSettings } from "../runtime/settings.ts";
import { makeCodes } from "./codes.ts";
import { HAS_VOTED } from "./roll-parts.ts";
import { letterTo } from "./letter.ts";
import { isAddress } from "./roll-queries.ts";
import { changeVote } from "./vote.ts";
import { hashCode } from "./voter.ts";

const BATCH = 50;
/** The waits double from 5 seconds, so these take about 6 hours. */
const MOST_TRIES = 13;
const PATIENCE_MS = 30_000;

interface DueMail {
  readonly id: string;
  readonly voterId: string;
  readonly kind: string;
  readonly tries: number;
  readonly name: string;
  readonly email: string;
  readonly contact: string | null;
  readonly language: string;
  readonly code: string;
}

interface Failure {
  readonly message: string;
  /** The SMTP reply's, if the server gave one. */
  readonly responseCode?: number;
}

/** A code must not cross a network in the clear, unless the operator's URL says so. */
function transportFor({ url }: MailSettings): ReturnType<typeof createTransport> {
  const address = new URL(url);
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(address.hostname);
  const defaults = {
    ...{ pool: true, [isLocal ? "ignoreTLS" : "requireTLS"]: true, maxRequeues: 0 },
    ...{ connectionTimeout: PATIENCE_MS, greetingTimeout: PATIENCE_MS, socketTimeout: PATIENCE_MS },
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!address.searchParams.has(name)) address.searchParams.set(name, String(value));
  }
  return createTransport(address.href);
}

function takeDue(announcement: PublishedAnnouncement): Promise<{ vote: Vote; mails: DueMail[] }> {
  return changeVote(announcement, async (vote) => {
    if (vote.state !== "upcoming" && vote.state !== "open") return { vote, mails: [] };
    const due = await vote.transaction.$queryRaw<(Omit<DueMail, "code"> & { isNeedless: boolean })[]>`
      SELECT voter_mails.id, voter_id AS "voterId", kind, tries, name, email, contact, language,
        voted IS NOT NULL OR (kind = 'reminder' AND ${HAS_VOTED}) AS "isNeedless"
      FROM voter_mails JOIN voters ON voters.id = voter_id JOIN announcements ON announcements.id = announcement_id
      WHERE announcement_id = ${announcement.id} AND due_at <= now() ORDER BY due_at LIMIT ${BATCH}`;
    const needless = due.filter(({ isNeedless }) => isNeedless).map(({ id }) => id);
    await vote.transaction.voterMail.deleteMany({ where: { id: { in: needless } } });
    const mails = due.filter(({ isNeedless }) => !isNeedless);
    const codes = await makeCodes(
      announcement,
      vote,
      mails.map(({ voterId }) => voterId),
    );
    return { vote, mails: mails.map((mail) => ({ ...mail, code: codes.get(mail.voterId) as string })) };
  });
}

async function noteFailure(
  transaction: Prisma.TransactionClient,
  announcement: PublishedAnnouncement,
  { id, voterId, kind, tries, code }: DueMail,
  { message, responseCode = 0 }: Failure,
): Promise<void> {
  const isFinal = responseCode >= 500 || tries + 1 >= MOST_TRIES;
  // A server may quote the mail that it refuses, so its code ends, and is cut from the answer.
  await transaction.voterCode.deleteMany({ where: { hash: hashCode(announcement, code) } });
  const error = storable(message.replaceAll(code, "[code]").slice(0, 300));
  const stillListed = await transaction.$executeRaw`
    UPDATE voter_mails SET tries = tries + 1, error = ${error},
      due_at = CASE WHEN NOT ${isFinal} THEN now() + interval '5 seconds' * 2 ^ tries END WHERE id = ${id}`;
  if (stillListed && isFinal && kind === "code") {
    await transaction.voter.updateMany({ where: { id: voterId }, data: { handedOut: null } });
  }
}

/** Sends one batch, and says whether there was any. */
export async function sendDueMail(announcement: PublishedAnnouncement): Promise<boolean> {
  const { mail: server } = settings();
  if (!server) return false;
  const { vote, mails } = await takeDue(announcement);
  if (mails.length === 0) return false;
  const transport = transportFor(server);
  const results = await Promise.allSettled(
    mails.map((mail) =>
      transport.sendMail({
        ...inLanguage(mail.language, () => letterTo(mail, announcement, vote)),
        from: server.from,
        to: { name: mail.name, address: mail.email },
        replyTo: mail.contact && isAddress(mail.contact) ? mail.contact : undefined,
        // Or an out-of-office reply could quote the code to whoever reads the sender's mail.
        headers: { "Auto-Submitted": "auto-generated" },
      }),
    ),
  );
  transport.close();
  await changeVote(announcement, async ({ transaction }) => {
    const sent = mails.filter((_, at) => results[at].status === "fulfilled").map(({ id }) => id);
    await transaction.voterMail.deleteMany({ where: { id: { in: sent } } });
    for (const [at, result] of results.entries()) {
      if (result.status === "rejected")
        await noteFailure(transaction, announcement, mails[at], result.reason as Failure);
    }
  });
  return true;
}
