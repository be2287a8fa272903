// The same requests with 1,000 submissions stored, and with 100,000.
import { madeUpBallots } from "../../test/api.ts";
import type { Site } from "../../test/site.ts";
import { ask, distinctSets, submissionsUrl, type Answer } from "../../test/traffic.ts";
import { medianMs, report } from "./figures.ts";

const FILLERS = 64;
const LONGEST_FILL_MS = 900_000;
const PAGES = { overview: "", leaderboard: "/leaderboard", "one submission": "/submissions/500" };

async function residentMiB(site: Site): Promise<number> {
  const { body } = await ask(`${site.url}/api/metrics`);
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(String(body))?.[1]) / 1024 ** 2;
}

async function reportBundle(site: Site, slug: string): Promise<void> {
  const before = await residentMiB(site);
  const start = performance.now();
  const { body } = await fetch(`${site.url}/api/v1/elections/${slug}/audit.zip`);
  let [size, firstByteMs, peak, sampledAt] = [0, 0, before, start];
  for await (const chunk of body ?? []) {
    firstByteMs ||= performance.now() - start;
    size += chunk.length;
    if (performance.now() - sampledAt < 100) continue;
    [peak, sampledAt] = [Math.max(peak, await residentMiB(site)), performance.now()];
  }
  const totalMs = performance.now() - start;
  const figure = `${(size / 1024 ** 2).toFixed(1)} MiB in ${(totalMs / 1000).toFixed(1)} s, first byte after ${firstByteMs.toFixed(0)} ms, memory up ${(peak - before).toFixed(0)} MiB`;
  report("The bundle", figure, firstByteMs < totalMs / 2);
}

export async function longLog(site: Site): Promise<void> {
  const ballots = madeUpBallots({ candidates: 50, voters: 1000 });
  const { slug } = await site.api.publish({ ballots, seats: 10, solver: "greedy" });
  const nextSet = distinctSets(50, 10);
  let sent = 0;
  const submit = (): Promise<Answer> => (sent++, ask(submissionsUrl(site.url, slug), { winners: nextSet() }));

  async function fillTo(count: number): Promise<void> {
    const [start, before] = [performance.now(), sent];
    const filler = async (): Promise<void> => {
      while (sent < count) {
        if ((await submit()).status !== 201) throw new Error("A submission was not entered.");
        if (performance.now() - start > LONGEST_FILL_MS) throw new Error("Filling the log takes too long.");
      }
    };
    await Promise.all(Array.from({ length: FILLERS }, filler));
    report(`Filling to ${count}`, `${((1000 * (count - before)) / (performance.now() - start)).toFixed(0)} a second`);
  }

  async function measure(): Promise<[string, number][]> {
    const medians: [string, number][] = [["A submission", await medianMs(submit)]];
    for (const [name, path] of Object.entries(PAGES)) {
      // A new query each time gets past the page cache.
      medians.push([`Page: ${name}`, await medianMs((turn) => ask(`${site.url}/e/${slug}${path}?${sent}=${turn}`))]);
    }
    const lastPage = `${submissionsUrl(site.url, slug)}?page=${Math.floor(sent / 50)}`;
    return [...medians, ["API: a late page of submissions", await medianMs(() => ask(lastPage))]];
  }

  await fillTo(1000);
  const few = await measure();
  await fillTo(100_000);
  for (const [index, [name, many]] of (await measure()).entries()) {
    const figure = `median ${few[index][1].toFixed(1)} ms at 1,000 and ${many.toFixed(1)} ms at 100,000`;
    report(name, figure, many < 1.5 * few[index][1] + 2);
  }
  await reportBundle(site, slug);
}
