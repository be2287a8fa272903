import { expect, test } from "vitest";
import { useTestDatabase } from "../../test/database.ts";
import { listAnnouncements } from "../announcements/view.ts";
import { compute } from "../elections/compute/in-threads.ts";
import { improveSet } from "../elections/compute/improve.ts";
import { nameSet } from "../elections/election.ts";
import { submit } from "../elections/submissions/accept.ts";
import { getElection, listElections } from "../elections/views/election-view.ts";
import { seedDemoElections } from "./seed.ts";

useTestDatabase();

test("the demos are beatable, proved and certified elections and an announcement, seeded once", async () => {
  await seedDemoElections();
  await seedDemoElections();
  const demos = await listElections({ standalone: true });
  expect(Object.fromEntries(demos.map(({ slug, state }) => [slug, state]))).toEqual({
    "demo-town-council": "open",
    "demo-cooperative-board": "open",
    "demo-book-prize": "certified",
    "demo-foundation-board": "open",
  });
  for (const { isDemo, title } of demos) expect([isDemo, title]).toEqual([true, expect.stringContaining("made up")]);
  expect((await getElection("demo-cooperative-board")).status).toBe("optimal");

  const board = await getElection("demo-foundation-board");
  const ofBigtool = (set) => set.filter((index) => board.candidates[index].groups.Employer === "Bigtool").length;
  const unbound = await compute(board, "solveVariant", "quotas:none");
  expect([board.status, ofBigtool(board.record.winnerSet), ofBigtool(unbound.winners)]).toEqual(["optimal", 2, 3]);

  const [assembly, ...others] = (await listAnnouncements()).filter(({ vote }) => !vote);
  expect([assembly.isDemo, assembly.title, others]).toEqual([true, expect.stringContaining("made up"), []]);
  expect(assembly.withdrawals).toHaveLength(1);
  expect(assembly.contests.map(({ winners }) => winners.length)).toEqual([3, 3, 2, 1]);
  expect(assembly.contests.map(({ election }) => election?.announcement.countedEarly)).toEqual([
    false,
    false,
    false,
    undefined,
  ]);
  expect(assembly.contests[3].state).toBe("unopposed");

  const { quorum, terms, turnout } = board.manifest;
  expect([quorum, terms.length, 3 * turnout.cast >= turnout.eligible]).toEqual(["1/3", 2, true]);

  const council = await getElection("demo-town-council");
  expect(council).toMatchObject({ status: "feasible", solver: "greedy", record: { source: "publication" } });
  const improved = nameSet(council, (await improveSet(council, council.record.winners)).winners);
  expect(await submit(council.slug, improved, "test")).toMatchObject({ isNew: true, isRecord: true });
}, 120_000);
