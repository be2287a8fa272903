// Submitters who never give up: each repeats a submission until it is acknowledged or refused.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { madeUpBallots, type ElectionView } from "../api.ts";
import type { Site } from "../site.ts";
import { acknowledgement, ask, audit, distinctSets, submissionsUrl, type Acknowledgement } from "../traffic.ts";

export const CANDIDATES = 60;
export const SEATS = 12;
const SUBMITTERS = 8;
const PATIENCE_MS = 120_000;

export interface Tally {
  acknowledged: number;
  /** Answers lost to a broken connection. */
  lost: number;
  unavailable: number;
  /** Retries that found their first attempt stored, and got its receipt. */
  recovered: number;
  slowestMs: number;
}

export const emptyTally = (): Tally => ({ acknowledged: 0, lost: 0, unavailable: 0, recovered: 0, slowestMs: 0 });

export function describeTally({ acknowledged, unavailable, lost, recovered, slowestMs }: Tally): string {
  return (
    `${acknowledged} submissions acknowledged and all kept; ${unavailable} answers were 503, ${lost} connections ` +
    `failed, and ${recovered} retries got the receipt of an answer that was lost. ` +
    `The slowest answer took ${(slowestMs / 1000).toFixed(1)} s.`
  );
}

interface Entered extends Acknowledgement {
  submission: { winners: string[]; name: string };
}

/** Hard enough that the solver is still at work when the deadline comes. */
export function openElection(site: Site, seed: number, closesIn: number): Promise<ElectionView> {
  const ballots = madeUpBallots({ candidates: CANDIDATES, voters: 1500, seed });
  return site.api.publish({ ballots, seats: SEATS, closesIn });
}

/** Submits until the election closes or `isOver` says so, and gives every acknowledgement. */
export async function crowd(
  site: Site,
  slug: string,
  tally: Tally,
  {
    candidates = CANDIDATES,
    seats = SEATS,
    submitters = SUBMITTERS,
    pauseMs = 10,
    seed = 1,
    isOver = (): boolean => false,
  } = {},
): Promise<Entered[]> {
  const nextSet = distinctSets(candidates, seats, seed);
  const entered: Entered[] = [];

  async function submitOne(): Promise<boolean> {
    const submission = { winners: nextSet(), name: "A made-up submitter" };
    const giveUpAt = performance.now() + PATIENCE_MS;
    while (performance.now() < giveUpAt) {
      const sentAt = performance.now();
      const answer = await ask(submissionsUrl(site.url, slug), submission);
      tally.slowestMs = Math.max(tally.slowestMs, performance.now() - sentAt);
      if (answer.status === 409) return false;
      if (answer.status === 200 || answer.status === 201) {
        // The solver may have found the same set first.
        if (JSON.parse(String(answer.body)).source !== "public") return true;
        entered.push({ ...acknowledgement(answer), submission });
        tally.acknowledged++;
        if (answer.status === 200) tally.recovered++;
        return true;
      }
      assert.ok(answer.status === 0 || answer.status === 503, `A submission got ${answer.status}: ${answer.body}`);
      assert.ok(answer.status === 0 || answer.headers["retry-after"], "A 503 came without Retry-After.");
      tally[answer.status === 0 ? "lost" : "unavailable"]++;
      await sleep(100);
    }
    throw new Error("The site did not come back.");
  }

  const submitter = async (): Promise<void> => {
    while (!isOver() && (await submitOne())) await sleep(pauseMs);
  };
  await Promise.all(Array.from({ length: submitters }, submitter));
  return entered;
}

/** The log holds just the acknowledged submissions, honours each receipt, and gives the same ones again. */
export async function checkElection(site: Site, slug: string, entered: Entered[], state: string): Promise<void> {
  assert.ok(entered.length > 0, `Nothing was submitted to ${slug}.`);
  const report = await audit(
    site.url,
    slug,
    entered.map(({ receipt }) => receipt),
  );
  assert.equal(report.state, state);

  const stored: string[] = [];
  for (let page = 1, pages = 1; page <= pages; page++) {
    const { body } = await ask(`${submissionsUrl(site.url, slug)}?page=${page}`);
    const listed = JSON.parse(String(body)) as { pages: number; submissions: { id: string; source: string }[] };
    stored.push(...listed.submissions.filter(({ source }) => source === "public").map(({ id }) => id));
    pages = listed.pages;
  }
  assert.deepEqual(stored.sort(), entered.map(({ id }) => id).sort(), "Stored and acknowledged submissions differ.");

  for (const { submission, receipt } of [entered[0], ...entered.slice(-SUBMITTERS)]) {
    const again = await ask(submissionsUrl(site.url, slug), submission);
    assert.deepEqual([again.status, acknowledgement(again).receipt], [200, receipt]);
  }
}
