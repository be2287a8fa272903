import { afterAll, beforeAll, expect, test } from "vitest";
import { verifyBundle } from "../lib/audit/run/verify.ts";
import { db } from "../lib/db/client.ts";
import { voidElection } from "../lib/elections/ledger/administration.ts";
import { boundHistory } from "../lib/elections/views/bound-history.ts";
import { bestWithEachCandidate } from "../lib/elections/views/candidate-best.ts";
import { contestOf } from "../lib/elections/compute/in-threads.ts";
import { auditBundle } from "../lib/elections/ledger/audit-files.ts";
import { submit } from "../lib/elections/submissions/accept.ts";
import { marginsOf } from "../lib/elections/views/margins.ts";
import { sensitivityOf } from "../lib/elections/views/variants.ts";
import { viewOf } from "../lib/elections/views/election-view.ts";
import { compareQuality, scoreSet } from "../lib/quality/quality.ts";
import { breachesOf } from "../lib/quality/quotas/quota.ts";
import { compareByLot } from "../lib/quality/rules.ts";
import { madeUpBallots } from "../test/api.ts";
import { useTestDatabase } from "../test/database.ts";
import { combinations, publishElection } from "../test/elections.ts";
import { noisyBallots, startWorker } from "../test/worker.ts";

const database = useTestDatabase();
const PATIENCE = { timeout: 150_000, interval: 100 };
const GREEDY_FAILS = "count,Left,Middle,Right\n5,9,5,0\n5,0,5,9\n";

let worker;
beforeAll(async () => void (worker = await startWorker(database.env)), PATIENCE.timeout);
afterAll(() => worker?.stop());

const searchOf = ({ id }) => db().search.findUniqueOrThrow({ where: { electionId: id } });
const until = (election, expected) => expect.poll(() => searchOf(election), PATIENCE).toMatchObject(expected);

async function allSetsBestFirst(election) {
  const contest = await contestOf(election);
  return [...combinations([...election.candidates.keys()], election.rules.seats)]
    .filter((set) => !set.some((winner) => election.rules.exclude.includes(winner)))
    .filter((set) => breachesOf(election.rules.quotas, set).length === 0)
    .map((set) => ({ set, quality: scoreSet(contest, set) }))
    .sort((a, b) => compareQuality(b.quality, a.quality) || compareByLot(election.rules.lot, a.set, b.set))
    .map(({ set }) => set);
}

async function verify(election) {
  const chunks = [];
  for await (const chunk of await auditBundle(election)) chunks.push(chunk);
  return verifyBundle(Buffer.concat(chunks));
}

test.each([{ rule: "harmonic" }, { rule: "psi", solver: "exhaustive" }, { rule: "weighted", weights: "power:1/2" }])(
  "the worker proves the best set, and each candidate's: %j",
  PATIENCE,
  async (settings) => {
    const election = await publishElection({
      ballots: madeUpBallots({ seed: 4 }),
      scale: "0..9",
      exclude: ["c2"],
      ...settings,
    });
    await until(election, { phase: "proved", studied: true });

    const view = await viewOf(election);
    const sets = await allSetsBestFirst(election);
    expect(view).toMatchObject({ status: "optimal", state: "open", record: { winnerSet: sets[0] } });
    expect((await bestWithEachCandidate(view)).map((best) => best && [best.winnerSet, best.status])).toEqual(
      view.candidates.map((_, index) => (index === 1 ? null : [sets.find((set) => set.includes(index)), "optimal"])),
    );
    expect((await sensitivityOf(view)).map(({ status }) => status)).not.toContain("pending");
    expect(await verify(election)).toMatchObject({ ok: true });
    const worst = sets.at(-1).map((index) => view.candidates[index].id);
    expect(await submit(election.slug, { winners: worst }, "test")).toMatchObject({ isNew: true, isRecord: false });
  },
);

test("the solver takes the record as one more competitor, unless it is told to stay greedy", PATIENCE, async () => {
  const greedy = await publishElection({ ballots: GREEDY_FAILS, seats: 2, solver: "greedy" });
  const auto = await publishElection({ ballots: GREEDY_FAILS, seats: 2 });
  await until(auto, { phase: "proved" });
  await until(greedy, { studied: true });
  expect((await viewOf(auto)).record).toMatchObject({ winners: ["Left", "Right"], source: "solver", qExact: "20/1" });
  const view = await viewOf(greedy);
  expect(view).toMatchObject({ status: "feasible", submissionCount: 1 });
  expect((await bestWithEachCandidate(view))[2]).toMatchObject({
    versusRecord: "beats",
    makeWay: [{ name: "Middle" }],
  });
});

test("the worker closes an election that nobody is looking at", PATIENCE, async () => {
  const { id } = await publishElection({ closesIn: 4 });
  await expect.poll(() => db().election.findUnique({ where: { id } }), PATIENCE).toMatchObject({ state: "certified" });
});

test("an endless search lowers its bound, and starves no other election", PATIENCE, async () => {
  const endless = await publishElection({ ballots: noisyBallots({ candidates: 100, voters: 300 }), seats: 20 });
  await expect.poll(async () => (await searchOf(endless)).subtreesDone, PATIENCE).toBeGreaterThan(0);
  await until(await publishElection(), { phase: "proved" });

  const view = await viewOf(endless);
  const bounds = (await boundHistory(endless)).map(({ upperBound }) => Number(upperBound));
  expect(view).toMatchObject({ status: "feasible", search: { phase: "searching" } });
  expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
  expect(Number(view.upperBound)).toBeLessThan(bounds[0]);
  expect(Number(view.upperBound)).toBeGreaterThan(Number(view.record.q));
  await voidElection("default", endless.slug, { reason: "The test is over" });
  expect(worker.output()).not.toContain('"level":"error"');
});

test("a worker that cannot claim jobs at its start recovers once it can", PATIENCE, async () => {
  await worker.stop();
  await db().$executeRaw`ALTER TABLE runners RENAME TO out_of_reach`;
  worker = await startWorker(database.env);
  await expect.poll(() => worker.output(), PATIENCE).toContain("looking for jobs failed");
  await db().$executeRaw`ALTER TABLE out_of_reach RENAME TO runners`;
  const election = await publishElection();
  await until(election, { phase: "proved" });
  expect((await viewOf(election)).status).toBe("optimal");
});

test("a killed worker's subtree is redone by another, and the proof checks", PATIENCE, async () => {
  const ballots = noisyBallots({ candidates: 26, voters: 2000 });
  const election = await publishElection({ ballots, seats: 8, solver: "exhaustive" });
  const claimed = { electionId: election.id, done: false, claimedBy: { not: null } };
  await expect.poll(() => db().subtree.count({ where: claimed }), { ...PATIENCE, interval: 10 }).toBe(1);
  await worker.stop("SIGKILL");
  expect((await searchOf(election)).phase).toBe("searching");

  worker = await startWorker(database.env);
  await until(election, { phase: "proved" });
  expect(await verify(election)).toMatchObject({ ok: true });
  expect(await db().subtree.count({ where: { electionId: election.id } })).toBe(0);
});

test("under quotas, the proof, each candidate's best set and the runner-up obey them", PATIENCE, async () => {
  const slates = ["Red", "Red", "Red", "Red", "Blue", "Blue", "Blue", "Barred"];
  const candidates = slates.map((Slate, at) => ({ name: `Candidate ${at + 1}`, groups: { Slate } }));
  const quotas = [
    { column: "Slate", value: "Red", max: 1 },
    { column: "Slate", value: "Barred", max: 0 },
  ];
  const election = await publishElection({ ballots: madeUpBallots({ seed: 4 }), scale: "0..9", candidates, quotas });
  await until(election, { phase: "proved", studied: true });

  const [view, sets] = [await viewOf(election), await allSetsBestFirst(election)];
  expect(view.record.winnerSet).toEqual(sets[0]);
  const bestWith = await bestWithEachCandidate(view);
  expect(bestWith.map((best) => best?.winnerSet)).toEqual(slates.map((_, at) => sets.find((set) => set.includes(at))));
  const { runnerUp, supportersNeeded } = await marginsOf(view);
  expect(runnerUp).toMatchObject({ winners: sets[1], status: "optimal" });
  expect(supportersNeeded).toHaveLength(4);
  for (const { candidate, ...range } of supportersNeeded) expect(bestWith[candidate].supportersNeeded).toEqual(range);
  expect(await verify(election)).toMatchObject({ ok: true });
});

test("a record that can be beaten has no margins, and the next record gets its own", PATIENCE, async () => {
  const election = await publishElection({ ballots: GREEDY_FAILS, seats: 2, solver: "greedy" });
  await until(election, { studied: true });
  expect(await marginsOf(await viewOf(election))).toBeNull();
  await submit(election.slug, { winners: ["Left", "Right"] }, "test");
  await until(election, { studied: true, studiedRecord: 2 });
  expect((await marginsOf(await viewOf(election))).runnerUp.winners).toEqual([0, 1]);
});
