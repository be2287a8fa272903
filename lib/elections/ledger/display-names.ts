// The names that submitters gave, which a commission may read and hide.
import { InputError } from "../../ballots/input-error.ts";
import { db } from "../../db/client.ts";
import { requireOwnElection } from "../election.ts";
import { DEFAULT_PAGE_SIZE, noSuchSubmission, submissionNumber, type Paging } from "../views/leaderboard.ts";
import { changeElection } from "./close.ts";

/** The log holds only the name's salted hash, so neither it nor the set is touched. */
export async function setNameHidden(commissionId: string, slug: string, id: string, hidden: boolean): Promise<void> {
  const election = await requireOwnElection(commissionId, slug);
  await changeElection(
    election,
    async (ledger) => {
      const where = { electionId: election.id, number: submissionNumber(id) };
      const row = await ledger.transaction.submission.findFirst({ where, select: { name: true } });
      if (!row) throw noSuchSubmission();
      if (row.name === null) throw new InputError(`Submission ${id} has no name to hide.`);
      await ledger.transaction.submission.updateMany({ where, data: { nameHidden: hidden } });
      ledger.markChanged();
    },
    { whileHeld: true },
  );
}

export interface NamedSubmission {
  readonly id: string;
  readonly name: string;
  readonly nameHidden: boolean;
  readonly submittedAt: string;
}

/** Newest first, hidden names included: for the commission's eyes only. */
export async function listNames(
  commissionId: string,
  slug: string,
  { page = 1, pageSize = DEFAULT_PAGE_SIZE, search = "" }: Paging & { readonly search?: string } = {},
): Promise<{ names: NamedSubmission[]; page: number; pages: number; total: number }> {
  const election = await requireOwnElection(commissionId, slug);
  // Prisma passes % and _ on to LIKE as wildcards.
  const contains = search.replaceAll("\0", "").replace(/[\\%_]/g, "\\$&");
  const where = { electionId: election.id, name: { not: null, contains, mode: "insensitive" } } as const;
  const total = await db().submission.count({ where });
  const rows = await db().submission.findMany({
    where,
    orderBy: { number: "desc" },
    skip: Math.min(total, (page - 1) * pageSize),
    take: pageSize,
  });
  const names = rows.map(({ number, name, nameHidden, submittedAt }) => ({
    id: String(number),
    name: name ?? "",
    nameHidden,
    submittedAt: submittedAt.toISOString(),
  }));
  return { names, page, pages: Math.ceil(total / pageSize), total };
}
