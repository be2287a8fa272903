// Made-up votes on a running site, through its API.
import { parseAnnouncementCopy } from "../lib/audit/announcement/copy.ts";
import { newBoxKey } from "../lib/envelopes/box-key.ts";
import { openBoxes } from "../lib/envelopes/open-box.ts";
import { askStatus, castVote, sealVote } from "../lib/envelopes/voting.ts";
import { commissionApi, inSeconds, madeUpAnnouncement } from "./announcements.ts";
import { ADMIN_TOKEN } from "./api.ts";

export type Vote = Awaited<ReturnType<typeof announceVote>>;

export const madeUpVoters = (count: number, first = 1) =>
  Array.from({ length: count }, (_, at) => ({ name: `Made-up Voter ${first + at}` }));

/** Voting opens and closes so many seconds after `now`, which is the site's. */
export async function announceVote(
  url: string,
  {
    contests = 1 as number | object[],
    opens = 1800,
    closes = 5400,
    now = Date.now(),
    token = ADMIN_TOKEN,
    ...settings
  } = {},
) {
  const key = await newBoxKey();
  const api = commissionApi(url, token);
  const lead = (now - Date.now()) / 1000;
  const times = { votingOpens: inSeconds(lead + opens), votingCloses: inSeconds(lead + closes) };
  const announced = madeUpAnnouncement(contests, { ...times, boxKey: key.boxKey, ...settings });
  const { fingerprint, siteKey } = await api.announce(announced);
  const { slug } = announced;
  const path = `/announcements/${slug}`;
  const site = { origin: url, slug };
  const keys = { fingerprint, siteKey, boxKey: key.boxKey };
  const copy = parseAnnouncementCopy(await (await api.send("GET", `${path}/signed`)).text());

  /** One list of scores for each of the first contests. Null skips one. */
  const seal = (...ballots: ((number | null)[] | null)[]) =>
    sealVote(
      keys,
      ballots.flatMap((scores, at) => (scores ? { contest: copy.contests[at], scores } : [])),
    );
  return {
    ...{ ...times, slug, path, site, key, keys, copy, api, seal, page: `${url}/a/${slug}` },
    slugs: announced.contests.map((contest) => contest.slug),
    addVoters: async (voters: object[], more = {}): Promise<{ id: string; name: string; code: string }[]> =>
      (await api.post(`${path}/roll`, { voters, ...more })).voters,
    status: (code: string) => askStatus(site, code),
    async cast(code: string, ...ballots: Parameters<typeof seal>) {
      const { castAt: after } = await askStatus(site, code);
      return castVote(site, keys, { code, after }, await seal(...ballots));
    },
    /** As a voter's own program might send it. */
    send: (body: object) => fetch(`${url}/api/v1${path}/votes`, { method: "POST", body: JSON.stringify(body) }),
    open: () => openBoxes(site, copy, key),
  };
}
