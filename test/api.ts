// A small client of the HTTP API, and made-up ballots to give it.
import { randomUUID } from "node:crypto";

export const ADMIN_TOKEN = "a-token-for-tests-and-nothing-else";

export interface ElectionView {
  slug: string;
  state: string;
  status: string;
  fingerprint: string;
  deadline: string;
  candidates: { id: string; name: string }[];
  record: { winners: string[]; q: string; qExact: string | null };
}

export interface NewElection {
  /** A ballot file. The default is made up: 8 candidates, 200 ballots, scores 0 to 9. */
  ballots?: string | Uint8Array<ArrayBuffer>;
  /** Seconds from now to the deadline; an hour by default. */
  closesIn?: number;
  /** Any other field is a setting of the election: seats (3 by default), rule, solver and so on. */
  [setting: string]: unknown;
}

export interface SiteApi {
  /** Creates an election and publishes it. */
  publish(election?: NewElection): Promise<ElectionView>;
  election(slug: string): Promise<ElectionView>;
  submit(slug: string, winners: string[], name?: string): Promise<Response>;
  /** Any route under /api/v1/elections, with the commission's token. */
  asCommission(path: string, init?: RequestInit): Promise<Response>;
}

/** A seeded source of numbers in [0, 1), by Lehmer's method. */
export function seededRandom(seed: number): () => number {
  let state = ((seed * 2_654_435_761) % 2_147_483_646) + 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Made-up voters who score made-up candidates, "Candidate 1" and so on, by their distance in a plane. */
export function madeUpBallots({ candidates = 8, voters = 200, seed = 1, noise = 3 } = {}): string {
  const random = seededRandom(seed);
  const places = Array.from({ length: candidates }, () => [random(), random()]);
  const rows = Array.from({ length: voters }, () => {
    const [x, y] = [random(), random()];
    const score = ([a, b]: number[]): number => 9 - 13 * Math.hypot(a - x, b - y) + noise * (random() - 0.5);
    return places.map((place) => Math.max(0, Math.min(9, Math.round(score(place))))).join();
  });
  return [places.map((_, index) => `Candidate ${index + 1}`).join(), ...rows, ""].join("\n");
}

async function expectJson<T>(answer: Promise<Response>): Promise<T> {
  const response = await answer;
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
  return (await response.json()) as T;
}

export function siteApi(url: string, token = ADMIN_TOKEN): SiteApi {
  const base = `${url}/api/v1/elections`;
  const asCommission: SiteApi["asCommission"] = (path, init) =>
    fetch(base + path, { ...init, headers: { ...init?.headers, authorization: `Bearer ${token}` } });
  const election: SiteApi["election"] = (slug) => expectJson(fetch(`${base}/${slug}`));
  return {
    asCommission,
    election,
    submit: (slug, winners, name) =>
      fetch(`${base}/${slug}/submissions`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ winners, name }),
      }),
    async publish({ ballots, closesIn = 3600, ...chosen } = {}) {
      const settings = {
        ...(ballots === undefined && { scale: "0..9" }),
        slug: `made-up-${randomUUID().slice(0, 8)}`,
        title: "A made-up election",
        seats: 3,
        deadline: new Date(Date.now() + closesIn * 1000).toISOString(),
        ...chosen,
      };
      const body = new FormData();
      body.set("settings", JSON.stringify(settings));
      body.set("ballots", new Blob([ballots ?? madeUpBallots()]), "ballots.csv");
      await expectJson(asCommission("", { method: "POST", body }));
      await expectJson(asCommission(`/${settings.slug}/publish`, { method: "POST" }));
      return election(settings.slug);
    },
  };
}
