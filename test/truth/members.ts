// Holds whom the pages, pictures, feeds and files name as members against enumeration.
import Papa from "papaparse";
import { expect } from "vitest";
import { getElection } from "../../lib/elections/views/election-view.ts";
import { figure } from "../../lib/elections/views/figures.ts";
import { candidateCard } from "../../lib/sharing/candidate.ts";
import { electionCard } from "../../lib/sharing/election.ts";
import type { PreviewCard } from "../../lib/sharing/preview/card.ts";
import { previewResponse } from "../../lib/sharing/preview/image.ts";
import { everyone, namesOf, orderOf, without } from "./enumeration.ts";
import { type Facts, inSentence, type Reader, wordsOf } from "./reader.ts";
import type { Story } from "./stories.ts";

const named = ({ count }: Facts, text: string) => count.candidates.filter((name) => text.includes(name));
const membersOf = (facts: Facts) => (facts.state === "void" ? [] : namesOf(facts.count, facts.members));
const successorOf = ({ count, record }: Facts) => namesOf(count, without(record, count.require))[0];
const PROGRESS = { open: "is under way", closed: "awaits signatures" };

async function expectPicture(read: Reader, path: string, card: PreviewCard) {
  const drawn = Buffer.from(await (await previewResponse(card)).arrayBuffer());
  expect(drawn.equals(await read.bytes(`${path}/preview.png`)), path).toBe(true);
}

function checkVacancyLines(page: string, { count, later }: Facts) {
  for (const next of later) {
    const progress = PROGRESS[next.state] ?? `seated ${successorOf(next)}`;
    expect(page).toContain(
      `${count.candidates[next.leaver]} left: “Moved.” A new count of the same ballots ${progress}.`,
    );
  }
}

function outcomeOf({ state, count, record, members, later }: Facts, one: number) {
  const hasLeft = later.some(({ leaver }) => leaver === one);
  if (state === "void") return "Election void";
  if (count.exclude.includes(one)) return "Left";
  if (state === "open") return record.includes(one) ? "Winning now" : "Not winning now";
  if (record.includes(one)) return hasLeft ? "Won, then left" : "Won";
  return hasLeft ? "Seated later, then left" : members.includes(one) ? "Seated later" : "Did not win";
}

const descriptionOf = (html: string) => wordsOf(/property="og:description" content="(.*?)"/.exec(html)[1]);

export async function checkMembers(read: Reader, facts: Facts, chain: Facts[], saw: (situation: string) => void) {
  const { slug, count, state, later } = facts;
  const members = membersOf(facts);
  const html = await read.raw(`/e/${slug}`);
  expect(named(facts, descriptionOf(html))).toEqual(members);
  expect(named(facts, await read.page(`/e/${slug}/embed`))).toEqual(members);
  for (const page of [wordsOf(html), await read.page(`/e/${slug}/certificate`)]) {
    if (later.length > 0) expect(page).toContain(`Who sits now|${inSentence(members)}.`);
    checkVacancyLines(page, facts);
  }

  const view = await getElection(slug);
  const card = electionCard(view, await figure(view, "portrait", view.record.winnerSet));
  expect(card.rows.map(({ name }) => name).sort()).toEqual(members);
  await expectPicture(read, `/e/${slug}`, card);

  const csv = await read.raw(`/api/v1/elections/${slug}/results.csv`);
  const rows = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
  const sitting = state === "certified" ? facts.members : state === "void" ? [] : count.require;
  expect(rows.filter((row) => row.sits_now === "yes").map(({ name }) => name)).toEqual(namesOf(count, sitting));
  for (const one of everyone(count)) {
    const [path, outcome] = [`/e/${slug}/candidates/c${one + 1}`, outcomeOf(facts, one)];
    const own = await read.raw(path);
    expect(descriptionOf(own)).toContain(`${count.candidates[one]}: ${outcome}.`);
    if (/left|later/i.test(outcome)) expect(wordsOf(own)).toContain(`|${outcome}|`);
    expect(candidateCard(view, one).headline).toBe(outcome);
    if (one === later[0]?.leaver) await expectPicture(read, path, candidateCard(view, one));
    saw(outcome);
  }

  const feed = await read.raw(`/api/v1/elections/${slug}/feed.atom`);
  expect(named(facts, /<subtitle>(.*)<\/subtitle>/.exec(feed)[1])).toEqual(members);
  const after = chain.slice(chain.indexOf(facts) + 1);
  const seated = [...feed.matchAll(/Seated: (\w+)\./g)].map(([, name]) => name).reverse();
  expect(seated).toEqual(after.filter((next) => next.state === "certified").map(successorOf));
  expect(feed.includes("The count for a vacancy is void")).toBe(after.some((next) => next.state === "void"));
}

const GROUPS = { open: "Open elections", closed: "Awaiting signatures", certified: "Certified results" };

export async function checkFrontPage(read: Reader, { word, announcement }: Story, chain: Facts[]) {
  const page = await read.page(`/?find=${word}`);
  const last = chain.findLast(({ state }) => state !== "void");
  if (announcement) {
    expect(page).toMatch(
      new RegExp(`\\|${last ? GROUPS[last.state] : "Announced elections"}\\|[^|]+\\|Made-up ${word}\\|`),
    );
  } else {
    const card = page.split(`|Made-up ${word}|`)[1].split("|Made-up ")[0];
    expect(named(chain[0], card)).toEqual(membersOf(chain[0]));
  }
}

export async function checkAnnouncement(read: Reader, slug: string, first: Facts) {
  const { count, state, members, later } = first;
  const page = await read.page(`/a/${slug}`);
  if (state === "void") return expect(page).not.toMatch(/Seats by group|Leading|Elected/);
  const label = later.length > 0 ? "Sitting now" : { open: "Leading", closed: "Winners", certified: "Elected" }[state];
  expect(page).toContain(`|${label}: ${inSentence(membersOf(first))}|`);
  checkVacancyLines(page, first);
  const seats = {
    red: members.length - without(members, count.reds).length,
    blue: without(members, count.reds).length,
  };
  expect(page).toContain(`|red|${seats.red}|2|`);
  expect(page).toContain(`|blue|${seats.blue}|3|`);
  expect(page.includes("Final results, with 1 seat being filled")).toBe(members.length < count.seats);
  if (state !== "certified") return;

  const sheet = await read.page(`/a/${slug}/certificate`);
  const latest = later.findLast((next) => next.state === "certified") ?? first;
  const inOrder = orderOf(count, latest.record).filter((one) => members.includes(one));
  expect(sheet).toContain(`seats|${inOrder.map((one) => count.candidates[one]).join("|")}|`);
  for (const [team, held] of Object.entries(seats)) expect(sheet.includes(`${team}: ${held}`)).toBe(held > 0);
  checkVacancyLines(sheet, first);
}
