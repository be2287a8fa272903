// Takes random small elections through ties, quotas, blanks, voids and vacancies on a real site with its worker, and
// holds what it says of them against plain enumeration.
import { afterAll, beforeAll, expect, test } from "vitest";
import { agenda } from "../../lib/elections/search/agenda.ts";
import { waitUntil } from "../../lib/runtime/wait.ts";
import { useTestDatabase } from "../database.ts";
import { type Site, startSite } from "../site.ts";
import { checkAnnouncement, checkFrontPage, checkMembers } from "./members.ts";
import { factsOf, siteReader } from "./reader.ts";
import { checkReasons } from "./reasons.ts";
import { drawCount, type State, type Story, tell, TWISTS, voidThoseDue } from "./stories.ts";

const SEED = 2600;

/** The state of the first election, and then of each vacancy. */
const FATES: State[][] = [
  ["open"],
  ["certified"],
  ["closed"],
  ["void"],
  ["certified", "open"],
  ["certified", "closed"],
  ["certified", "certified"],
  ["certified", "void"],
  ["certified", "certified", "certified"],
];

const twists = Object.keys(TWISTS);
/** Each fate with an announcement and without. Then each twist on an open election, with the solver on. */
const PLANS = [
  ...[...FATES, ...FATES].map((states, at) => {
    return { states, twist: twists[at % twists.length], isAnnounced: at < FATES.length, solver: "greedy" };
  }),
  ...twists.map((twist) => ({ states: FATES[0], twist, isAnnounced: false, solver: "auto" })),
].map((plan, at) => ({ ...plan, at }));

const { env } = useTestDatabase();
const seen = new Set<string>();
const saw = (situation: string) => void seen.add(situation);
let site: Site;
let stories: Story[];

beforeAll(async () => {
  const counts = PLANS.map(({ twist, at }) => drawCount(SEED + at, TWISTS[twist]));
  stories = [];
  // A few at a time, so that they wait for their deadlines together.
  for (let start = 0; start < PLANS.length; start += 5) {
    const some = PLANS.slice(start, start + 5);
    stories.push(
      ...(await Promise.all(some.map(({ at, states, ...how }) => tell(`story${at}x`, counts[at], states, how)))),
    );
  }
  site = await startSite({ env });
  expect(await waitUntil(async () => (await agenda()).length === 0, 500), "the worker is done").toBe(true);
  for (const story of stories) await voidThoseDue(story);
}, 900_000);

afterAll(() => site?.stop());

test.each(PLANS)("election $at, $states, with the twist $twist, is told truly", async ({ at }) => {
  const [read, story] = [siteReader(site.url), stories[at]];
  const chain = await factsOf(read, story);
  for (const facts of chain) {
    await checkReasons(read, facts, saw);
    await checkMembers(read, facts, chain, saw);
  }
  await checkFrontPage(read, story, chain);
  if (story.announcement) await checkAnnouncement(read, story.announcement, chain[0]);
});

test("the elections above met every kind of answer", () => {
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...["proportionality", "blanks", "quota", "lot"].map((reason) => `a win by ${reason}`),
      ...["Yes", "No. It is proved best.", "No. Every rival is ruled out."],
      ...["a chart of the swap", "a seat that a quota moved", "a loser behind a beatable record"],
      ...["Election void", "Left", "Won, then left", "Seated later", "Seated later, then left"],
    ]),
  );
});
