// Reads a running site as a visitor would, and knows from enumeration what it ought to find.
import { decodeHTML } from "entities";
import { expect } from "vitest";
import { allowedSets, bestFirst, namesOf, without } from "./enumeration.ts";
import type { Link, Story } from "./stories.ts";

/** The words of some HTML, with "|" between its blocks. */
export function wordsOf(html: string) {
  const text = html
    .replace(/<script.*?<\/script>|<!--.*?-->|<\/?(?:a|bdi|span|strong|time)\b[^>]*>/gs, "")
    .replace(/(?:\s*<[^>]+>\s*)+/g, "|");
  return decodeHTML(text);
}

export const inSentence = (names: string[]) => names.join(", ").replace(/, (?=\w+$)/, " and ");

export function siteReader(url: string) {
  const get = async (path: string) => {
    const response = await fetch(url + path);
    expect(response.status, path).toBe(200);
    return response;
  };
  const raw = async (path: string) => (await get(path)).text();
  return {
    raw,
    page: async (path: string) => wordsOf(await raw(path)),
    api: async (path: string) => (await get(`/api/v1${path}`)).json(),
    bytes: async (path: string) => Buffer.from(await (await get(path)).arrayBuffer()),
  };
}

export type Reader = ReturnType<typeof siteReader>;

export interface Facts extends Link {
  /** The best set that was submitted, and all that are allowed, the best first. */
  record: number[];
  sets: number[][];
  isBeatable: boolean;
  isProved: boolean;
  /** The later elections of the chain that are not void. */
  later: Facts[];
  /** Whom to name: the record, or after a vacancy those who sit. */
  members: number[];
}

/** From the site it takes only which sets were submitted, and whether a proof came in time. */
export async function factsOf(read: Reader, { links }: Story): Promise<Facts[]> {
  const chain: Facts[] = [];
  for (const link of links.toReversed()) {
    const { slug, count } = link;
    const { submissions } = await read.api(`/elections/${slug}/submissions`);
    const [record] = bestFirst(
      count,
      submissions.map(({ winners }) => winners.map((name) => count.candidates.indexOf(name))),
    );
    const sets = allowedSets(count);
    const later = chain.filter(({ state }) => state !== "void");
    const last = later.at(-1);
    const members = !last ? record : last.state === "certified" ? last.record : last.count.require;
    const shown = await read.api(`/elections/${slug}`);
    expect([shown.state, shown.record.winners]).toEqual([link.state, namesOf(count, record)]);
    const [isBeatable, isProved] = [without(sets[0], record).length > 0, shown.status === "optimal"];
    expect(isBeatable && isProved).toBe(false);
    chain.unshift({ ...link, record, sets, isBeatable, isProved, later, members });
  }
  return chain;
}
