import { expect, test } from "vitest";
import { inSeconds } from "../../../test/announcements.ts";
import { madeUpBallots } from "../../../test/api.ts";
import { verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { passDeadline, publishElection } from "../../../test/elections.ts";
import { serveHandler } from "../../../test/handler.ts";
import { inTransaction, pool } from "../../db/pool.ts";
import { byTime } from "../../demo/seed-announcement.ts";
import { computeAfresh } from "../compute/in-threads.ts";
import { acceptProof } from "../search/conclude.ts";
import { submit, submitAsSolver } from "../submissions/accept.ts";
import { fillVacancy } from "../vacancies/fill.ts";
import { currentStatus } from "../views/status.ts";
import { voidElection } from "./administration.ts";
import { findCertificate } from "./audit-files.ts";

useTestDatabase();

const reason = "A made-up resignation.";
/** No single swap ties with A and B, but C and D together do. */
const WIDE_TIE = "A,B,C,D\n1,0,1,0\n1,0,0,1\n0,1,1,0\n0,1,0,1\n";
const WIDE = { ballots: WIDE_TIE, scale: "0..1", seats: 2, lot: ["A", "B", "C", "D"], closesIn: 6 };
const BY_LOT = { seated: ["A", "B"], passedOver: ["C", "D"] };

async function certified(settings: object, prepare?: (election) => Promise<unknown>) {
  const election = await publishElection({ closesIn: 3, ...settings });
  await prepare?.(election);
  await passDeadline(election);
  return { election, certificate: (await findCertificate(election))! };
}

async function prove(election) {
  const proof = await computeAfresh(election, "solveChecked");
  await submitAsSolver(election, proof.winners);
  await acceptProof(election, proof);
}

test("each successor is who a vacancy's count seats, within the quotas, and takes the leaver's term", async () => {
  const candidates = [..."aabbbccc"].map((Firm, at) => ({ name: `Candidate ${at + 1}`, groups: { Firm } }));
  const quotas = [{ column: "Firm", value: "*", max: 1 }];
  const terms = [
    { label: "Three years", seats: 1 },
    { label: "One year", seats: 2 },
  ];
  const { election, certificate } = await certified({
    ballots: madeUpBallots({ seed: 4 }),
    scale: "0..9",
    candidates,
    quotas,
    terms,
  });
  const { order, successors } = certificate;
  expect(certificate.terms!.map(({ winners }) => winners)).toEqual([order!.slice(0, 1), order!.slice(1)]);

  for (const leaver of order!) {
    const vacancy = await byTime(1, (deadline) =>
      fillVacancy("default", election.slug, { leaving: [leaver], reason, deadline }),
    );
    await passDeadline(vacancy);
    const holders = (held) =>
      held.map(({ winners }) => winners.map((name) => (name === leaver ? successors![leaver] : name)).sort());
    expect((await findCertificate(vacancy))!.terms!.map(({ winners }) => winners.toSorted())).toEqual(
      holders(certificate.terms),
    );
    expect((await verifyElection(vacancy)).failures).toEqual([]);
    await voidElection("default", vacancy.slug, { reason: "To try the next" });
  }
});

test.each([
  ["proved", prove],
  ["submitted", (election) => submit(election.slug, { winners: ["C", "D"] }, "test")],
])("a tie that no single swap shows is certified, once it is %s", async (_, prepare) => {
  const { election, certificate } = await certified(WIDE, prepare);
  expect(certificate.decidedByLot).toEqual({ seats: BY_LOT, order: [["A", "B"]], terms: [] });
  expect((await verifyElection(election)).failures).toEqual([]);
});

test("the API ranks the record once it is proved, and says the same after the close", async () => {
  const origin = await serveHandler(async () => {});
  const read = async ({ slug }) => (await fetch(`${origin}/api/v1/elections/${slug}`)).json();
  const expected = { order: ["A", "B"], successors: { A: "C", B: "C" }, terms: null, decidedByLot: { seats: BY_LOT } };
  const { election } = await certified(WIDE, async (open) => {
    expect(await read(open)).toMatchObject({ state: "open", order: null, successors: null });
    await prove(open);
    expect(await read(open)).toMatchObject({ state: "open", ...expected });
  });
  expect(await read(election)).toMatchObject({ state: "certified", ...expected });
});

test("while a large election's ranking is not stored, its lock is free, readers get an answer, and nothing gets in", async () => {
  const election = await publishElection({
    ballots: "count,A,B,C\n2000000,9,5,0\n",
    scale: "0..9",
    seats: 1,
    deadline: inSeconds(3),
  });
  await passDeadline(election);
  let late!: Promise<unknown>;
  await inTransaction(pool(), async (client) => {
    await client.query("LOCK figures IN SHARE MODE");
    expect(await currentStatus(election)).toMatchObject({ state: "open", isDue: true });
    await client.query("SELECT FROM elections WHERE id = $1 FOR NO KEY UPDATE", [election.id]);
    late = submit(election.slug, { winners: ["B"] }, "test").catch(String);
  });
  expect(await late).toContain("is not open");
  expect(await findCertificate(election)).toMatchObject({ order: ["A"], successors: { A: "B" } });
});
