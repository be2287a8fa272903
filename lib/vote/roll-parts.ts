// The parts of a roll, as conditions on `voters` and `voter_mails`. A button's number and its action use the same one.
import { Prisma } from "../db/generated/client.ts";

export const HAS_VOTED = Prisma.sql`(voted IS NOT NULL OR EXISTS (SELECT FROM cast_envelopes WHERE voter_id = voters.id))`;
export const HAS_ADDRESS = Prisma.sql`email IS NOT NULL`;
const HAS_NO_CODE = Prisma.sql`handed_out IS NULL AND voted IS NULL`;
export const VOTED = Prisma.sql`coalesce(voted, CASE WHEN ${HAS_VOTED} THEN 'online' END)`;

export const PARTS = {
  all: Prisma.sql`true`,
  online: Prisma.sql`${VOTED} = 'online'`,
  paper: Prisma.sql`voted = 'paper'`,
  notVoted: Prisma.sql`NOT ${HAS_VOTED}`,
  noCode: HAS_NO_CODE,
  toMail: Prisma.sql`${HAS_NO_CODE} AND ${HAS_ADDRESS}`,
  toRemind: Prisma.sql`handed_out IS NOT NULL AND ${HAS_ADDRESS} AND NOT ${HAS_VOTED}`,
  unusedSlips: Prisma.sql`handed_out = 'hand' AND NOT ${HAS_VOTED}`,
  mailWaiting: Prisma.sql`due_at IS NOT NULL`,
  mailFailed: Prisma.sql`error IS NOT NULL`,
};

export type RollPart = keyof typeof PARTS;
