// A vacancy is filled by a linked election on the same ballots. The election before it stays certified.
import { z } from "zod";
import { parseCertificate } from "../../audit/certificate.ts";
import type { Manifest } from "../../audit/manifest.ts";
import { signerChange } from "../../audit/signer-change.ts";
import { buildVacancyManifest } from "../../audit/write/manifest.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { db } from "../../db/client.ts";
import type { ElectionState, Prisma } from "../../db/generated/client.ts";
import { resolveCandidates } from "../../quality/winner-set.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { siteOrigin } from "../../runtime/settings.ts";
import { checkDeadline } from "../ledger/clock.ts";
import { chooseSigners } from "../signers.ts";
import { electionSettingsSchema, reasonSchema } from "../settings.ts";
import { requireOwnElection, type PublishedElection } from "../election.ts";
import { changeElection } from "../ledger/close.ts";
import { listingOf } from "../listing.ts";
import { openElection, openingSetOf, planElection } from "../opening/open-election.ts";
import { freeSlugs } from "../slugs.ts";
import { currentStatus } from "../views/status.ts";
import { chainUpTo, successorOf } from "./chain.ts";
import { relaxQuotas } from "./relax.ts";

const names = z.array(z.string()).max(LIMITS.candidates);
const { deadline, timeZone, slug, title, signers } = electionSettingsSchema.shape;

export const vacancySchema = z.strictObject({
  leaving: names.min(1, "must name a member").describe("The winners who resign or decline, by name or id."),
  unavailable: names.optional().describe("Other candidates who can no longer take a seat, now or in a later vacancy."),
  reason: reasonSchema,
  deadline,
  timeZone: timeZone.describe("Default: as before."),
  slug: slug.optional().describe("Default: the first election's, with -vacancy."),
  title: title.optional().describe("Default: the first election's, with (vacancy)."),
  signers: signers.describe(
    "Default: as before. As many must sign as before. If they change, earlier signers must be among those who sign the result: as many as are required, less those replaced, and at least one.",
  ),
});

async function checkLatestCertified(
  client: Prisma.TransactionClient,
  election: PublishedElection,
  state: ElectionState,
): Promise<void> {
  if (state === "void") throw new Refusal("conflict", "This election is void, so nobody holds a seat by it.");
  if (state !== "certified") throw new Refusal("conflict", "A vacancy can be filled once the result is certified.");
  const later = await successorOf(client, election);
  if (later) {
    throw new Refusal(
      "conflict",
      `A vacancy in this result has its election already, "${later}". Fill the next one from the latest certified election.`,
    );
  }
}

function checkSigners(before: Manifest, { signers }: Manifest): void {
  if (signerChange(before, signers)?.kept.length !== 0) return;
  throw new InputError(
    "A change of signers needs the signature of at least one earlier signer. Keep one among the signers, with the key that they had.",
  );
}

export async function fillVacancy(
  commissionId: string,
  slug: string,
  input: z.input<typeof vacancySchema>,
): Promise<PublishedElection> {
  const before = await requireOwnElection(commissionId, slug);
  const given = parseInput(vacancySchema, input);
  const { state, now } = await currentStatus(before);
  await checkLatestCertified(db(), before, state);
  checkDeadline(new Date(given.deadline), new Date(now));

  const { id, manifest: earlier, ballotSetId, solver, isDemo } = before;
  const row = await db().election.findUniqueOrThrow({ where: { id }, omit: { manifest: true } });
  const voided = await db().election.findFirst({
    where: { fillsId: id },
    orderBy: { publishedAt: "desc" },
    select: { slug: true },
  });
  const [first, ...vacancies] = await chainUpTo(earlier);
  const certified = { manifest: earlier, certificate: parseCertificate(row.certificate as string) };
  const vacancy = {
    origin: siteOrigin(),
    slug: given.slug ?? (await freeSlugs(commissionId, [first.slug], "vacancy"))[0],
    title: given.title ?? `${first.title} (vacancy${vacancies.length === 0 ? "" : ` ${vacancies.length + 1}`})`,
    replaces: voided?.slug ?? null,
    leaving: resolveCandidates(earlier.candidates, given.leaving, "the members who leave"),
    unavailable: resolveCandidates(earlier.candidates, given.unavailable ?? [], "the unavailable candidates"),
    reason: given.reason,
    deadline: new Date(given.deadline),
    timeZone: given.timeZone,
    signers: chooseSigners({ ...given, signaturesRequired: earlier.signaturesRequired }, earlier.signers),
  };
  const relaxedQuotas = relaxQuotas(buildVacancyManifest(certified, vacancy), vacancy.leaving);
  const manifest = buildVacancyManifest(certified, { ...vacancy, relaxedQuotas });
  checkSigners(earlier, manifest);

  const planned = await planElection({
    ...{ manifest, commissionId, ballotSetId, solver, isDemo, announcementId: row.announcementId, fillsId: id },
    about: before.candidates.map(({ about }) => about ?? null),
    listing: listingOf({ contact: row.contact, unlisted: row.unlisted }),
  });
  const opening = await openingSetOf(planned);
  await changeElection(before, async ({ transaction, state }) => {
    await checkLatestCertified(transaction, before, state);
    await openElection(transaction, planned, opening);
  });
  return planned.election;
}
