// One election of 100,000 ballots and 50 candidates, with its solver at work.
import { setTimeout as sleep } from "node:timers/promises";
import { madeUpBallots } from "../../test/api.ts";
import type { Site } from "../../test/site.ts";
import { acknowledgement, ask, atRate, audit, distinctSets, submissionsUrl, type Answer } from "../../test/traffic.ts";
import { percentile, report, reportAnswers, spread } from "./figures.ts";
import { openViewers } from "./viewers.ts";

const CANDIDATES = 50;
const SEATS = 12;
const VIEWERS = 1000;

export async function deadlineNight(site: Site): Promise<void> {
  // Noisy ballots make the search long enough to outlast the benchmark.
  const ballots = madeUpBallots({ candidates: CANDIDATES, voters: 100_000, noise: 40 });
  const { slug } = await site.api.publish({ ballots, seats: SEATS });
  const nextSet = distinctSets(CANDIDATES, SEATS);
  const acknowledged: { answer: Answer; at: number }[] = [];

  async function submit(): Promise<Answer> {
    const answer = await ask(submissionsUrl(site.url, slug), { winners: nextSet() });
    if (answer.status === 201) acknowledged.push({ answer, at: performance.now() });
    return answer;
  }

  async function readPage(): Promise<Answer> {
    const answer = await ask(`${site.url}/e/${slug}`, undefined, { "accept-encoding": "gzip" });
    return { ...answer, body: Buffer.alloc(0) };
  }

  async function reportSolver(): Promise<void> {
    const { search } = JSON.parse(String((await ask(`${site.url}/api/v1/elections/${slug}`)).body));
    report("The solver", search.phase, search.phase === "searching" || search.phase === "checking");
  }

  await Promise.all([atRate(40, 5, submit), atRate(10, 5, readPage)]);
  reportAnswers("200 new submissions a second for 60 s", await atRate(200, 60, submit), 201);
  await reportSolver();

  const [reads] = await Promise.all([atRate(300, 15, readPage), atRate(10, 15, submit)]);
  reportAnswers("300 reads a second of a page that changes 10 times a second", reads, 200);

  const viewers = await openViewers(new URL(site.url).port, slug, VIEWERS);
  const earlier = acknowledged.length;
  const [submissions, busyReads] = await Promise.all([atRate(200, 20, submit), atRate(300, 20, readPage)]);
  await sleep(3000);
  viewers.close();
  reportAnswers(`All at once for 20 s, with ${VIEWERS} viewers: submissions`, submissions, 201);
  reportAnswers("All at once: page reads", busyReads, 200);
  const lags = acknowledged
    .slice(earlier)
    .filter((_, index, all) => index % 50 === 0 || index === all.length - 1)
    .flatMap(({ answer, at }) => viewers.lags(Number(acknowledgement(answer).id), at));
  report("All at once: from a receipt until a viewer sees it", spread(lags), percentile(lags, 1) < 3000);
  await reportSolver();

  const start = performance.now();
  // A receipt vouches for every entry before it too, so a sample that ends with the last covers the whole log.
  const receipts = acknowledged
    .map(({ answer }) => acknowledgement(answer).receipt)
    .sort((a, b) => b.index - a.index)
    .filter((_, place) => place % 100 === 0);
  await audit(site.url, slug, receipts);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  report(
    `The log of ${acknowledged.length} submissions`,
    `verifies, with ${receipts.length} receipts, in ${seconds} s`,
  );
}
