// What votes need of a worker. It is read off the tables, so nothing is lost in a restart.
import { db } from "../db/client.ts";
import { Prisma } from "../db/generated/client.ts";
import { settings } from "../runtime/settings.ts";

async function runningVotes(condition: Prisma.Sql): Promise<string[]> {
  const rows = await db().$queryRaw<{ slug: string }[]>`
    SELECT slug FROM votes JOIN announcements ON id = announcement_id
    WHERE NOT is_closed AND NOT EXISTS (SELECT FROM holds WHERE address = '/a/' || slug) AND ${condition}`;
  return rows.map(({ slug }) => slug);
}

export function overdueVotes(): Promise<string[]> {
  return runningVotes(Prisma.sql`closes_at <= clock_timestamp()`);
}

export async function votesWithMail(): Promise<string[]> {
  if (!settings().mail) return [];
  return runningVotes(Prisma.sql`EXISTS (
    SELECT FROM voter_mails JOIN voters ON voters.id = voter_id
    WHERE voters.announcement_id = votes.announcement_id AND due_at <= now())`);
}
