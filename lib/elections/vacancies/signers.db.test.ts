import { expect, test } from "vitest";
import { inSeconds, madeUpAnnouncement } from "../../../test/announcements.ts";
import { beforeVersion3, COMMISSIONERS, SIGNERS } from "../../../test/audit/recorder.ts";
import { ANA, BO, NEWCOMERS } from "../../../test/audit/vectors-3.ts";
import { verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { draftElection, passDeadline, publishElection, publish, updateDraft } from "../../../test/elections.ts";
import { createAnnouncementDraft } from "../../announcements/drafts.ts";
import { resultStatement } from "../../audit/statement.ts";
import { signStatement } from "../../audit/write/sign.ts";
import { buildVacancyManifest } from "../../audit/write/manifest.ts";
import { db } from "../../db/client.ts";
import { byTime } from "../../demo/seed-announcement.ts";
import { addSignature, nameReplacement, voidElection } from "../ledger/administration.ts";
import { findCertificate } from "../ledger/audit-files.ts";
import { listingOf } from "../listing.ts";
import { openElection, openingSetOf, planElection } from "../opening/open-election.ts";
import { viewOf } from "../views/election-view.ts";
import { fillVacancy } from "./fill.ts";

useTestDatabase();

const [ONE, TWO] = COMMISSIONERS;
const reason = "A made-up reason.";

async function closed(open) {
  const election = await byTime(1, open);
  await passDeadline(election);
  return election;
}

async function sign(election, key) {
  const { close } = await viewOf(election);
  await addSignature("default", election.slug, signStatement(resultStatement(election.fingerprint, close), key));
}

async function certified(signaturesRequired = 2) {
  const signing = signaturesRequired > 0 ? { signaturesRequired, signers: SIGNERS } : {};
  const { draft } = await draftElection({ ballots: "count,A,B,C,D,E\n40,9,8,7,6,5\n", seats: 2, ...signing });
  const election = await closed(async (deadline) =>
    publish("default", (await updateDraft("default", draft.id, { deadline })).id),
  );
  for (const key of COMMISSIONERS.slice(0, signaturesRequired)) await sign(election, key);
  return election;
}

const fill = ({ slug }, signers, deadline = inSeconds(3600)) =>
  fillVacancy("default", slug, { leaving: ["A", "B"], reason, deadline, signers });

test("new keys alone can neither open a vacancy nor certify one", async () => {
  const first = await certified();
  await expect(fill(first, NEWCOMERS)).rejects.toThrow("at least one earlier signer");

  const vacancy = await closed((deadline) => fill(first, [SIGNERS[0], ...NEWCOMERS], deadline));
  await sign(vacancy, ANA);
  await expect(sign(vacancy, BO)).rejects.toThrow('1 signature by the earlier signers ("Commissioner 1")');
  expect(await verifyElection(vacancy)).toMatchObject({ ok: true, final: false, state: "closed" });
  await sign(vacancy, ONE);
  expect(await verifyElection(vacancy)).toMatchObject({ final: true, result: { winners: ["C", "D"] } });
}, 60_000);

test("adding signers replaces nobody, so it needs as many earlier ones as were required", async () => {
  const first = await certified();
  const vacancy = await closed((deadline) => fill(first, [...SIGNERS, ...NEWCOMERS], deadline));
  await expect(sign(vacancy, ANA)).rejects.toThrow("2 signatures by the earlier signers");
  for (const key of [ONE, TWO]) await sign(vacancy, key);
  expect((await verifyElection(vacancy)).final).toBe(true);
}, 60_000);

test("a stored vacancy whose signers are all new is never certified", async () => {
  const first = await certified();
  const vacancy = await closed(async (deadline) => {
    const input = { ...first.manifest, slug: "stored", leaving: [0], unavailable: [], reason, signers: NEWCOMERS };
    const before = { manifest: first.manifest, certificate: await findCertificate(first) };
    const planned = await planElection({
      ...{ commissionId: "default", ballotSetId: first.ballotSetId, fillsId: first.id, solver: "auto", isDemo: false },
      ...{ about: [], listing: listingOf({}) },
      manifest: beforeVersion3(buildVacancyManifest(before, { ...input, deadline: new Date(deadline) })),
    });
    const opening = await openingSetOf(planned);
    await db().$transaction((transaction) => openElection(transaction, planned, opening));
    return planned.election;
  });
  await sign(vacancy, ANA);
  await expect(sign(vacancy, BO)).rejects.toThrow("none is still named");
  expect(await viewOf(vacancy)).toMatchObject({ state: "closed", manifest: { version: 2 } });
}, 60_000);

test("signers are refused where none need sign", async () => {
  const refusal = "none need sign";
  await expect(fill(await certified(0), NEWCOMERS)).rejects.toThrow(refusal);
  await expect(publishElection({ signers: NEWCOMERS })).rejects.toThrow(refusal);
  await expect(createAnnouncementDraft("default", madeUpAnnouncement([{ signers: NEWCOMERS }]))).rejects.toThrow(
    refusal,
  );
}, 60_000);

test("a void election replaces none, so two never replace each other, even at once", async () => {
  const voidFor = ({ slug }, other) => voidElection("default", slug, { reason, replacement: other?.slug });
  const [a, b] = [await publishElection(), await publishElection()];
  await voidFor(a, b);
  await expect(voidFor(b, a)).rejects.toThrow("is void itself");
  await voidFor(b, null);
  await expect(nameReplacement("default", b.slug, { replacement: a.slug })).rejects.toThrow("is void itself");

  for (let round = 0; round < 5; round++) {
    const [c, d] = [await publishElection(), await publishElection()];
    const outcomes = await Promise.allSettled([voidFor(c, d), voidFor(d, c)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  }
}, 60_000);
