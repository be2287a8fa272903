// Other requests, while the site scores sets for an election of a million ballots as fast as it can.
import { madeUpBallots } from "../../test/api.ts";
import type { Site } from "../../test/site.ts";
import { ask, atRate, distinctSets, submissionsUrl, type Answer } from "../../test/traffic.ts";
import { report, reportAnswers } from "./figures.ts";

const SECONDS = 10;
const SUBMITTERS = 16;

export async function largeElection(site: Site): Promise<void> {
  async function submitter(voters: number): Promise<() => Promise<Answer>> {
    const ballots = madeUpBallots({ candidates: 50, voters });
    const { slug } = await site.api.publish({ ballots, seats: 20, solver: "greedy" });
    const nextSet = distinctSets(50, 20);
    const submit = (): Promise<Answer> => ask(submissionsUrl(site.url, slug), { winners: nextSet() });
    await submit();
    return submit;
  }

  const [toLarge, toSmall] = [await submitter(1_000_000), await submitter(1000)];
  const end = performance.now() + 1000 * SECONDS;
  let scored = 0;
  const keepBusy = async (): Promise<void> => {
    while (performance.now() < end) if ((await toLarge()).status === 201) scored++;
  };
  const [health, small] = await Promise.all([
    atRate(50, SECONDS, () => ask(`${site.url}/api/health`)),
    atRate(20, SECONDS, toSmall),
    ...Array.from({ length: SUBMITTERS }, keepBusy),
  ]);
  report("Sets scored on 1,000,000 ballots", `${scored} in ${SECONDS} s`, scored > 0);
  reportAnswers("Meanwhile, the health route", health, 200);
  reportAnswers("Meanwhile, submissions to a small election", small, 201);
}
