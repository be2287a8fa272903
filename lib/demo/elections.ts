// Made-up elections. Every candidate, voter and submitter here is invented.
import type { Ballots } from "../ballots/ballots.ts";
import { ballotsFromScores } from "../ballots/build.ts";
import type { Settings } from "../elections/settings.ts";

/** A place on a map of opinions. */
type Place = readonly [x: number, y: number];

export interface DemoVoters {
  readonly topScore: number;
  readonly seed: number;
  readonly candidates: Record<string, Place>;
  readonly groups: readonly { readonly voters: number; readonly around: Place }[];
}

export interface DemoElection extends DemoVoters {
  readonly settings: Settings & { readonly slug: string };
  readonly ending: "beatable" | "proved" | "certified";
  readonly submissions: readonly { readonly name: string; readonly winners: string[] }[];
}

const FOUNDATION: Record<string, readonly [employer: string, place: Place]> = {
  "Ama Awl": ["Bigtool", [0.2, 0.2]],
  "Bram Bevel": ["Bigtool", [0.15, 0.28]],
  "Cora Chisel": ["Bigtool", [0.28, 0.15]],
  "Dov Dowel": ["Bigtool", [0.05, 0.1]],
  "Enid Easel": ["Smallworks", [0.4, 0.05]],
  "Femi File": ["Smallworks", [0.8, 0.25]],
  "Gia Gimlet": ["Smallworks", [0.95, 0.4]],
  "Hiro Hacksaw": ["Sample University", [0.5, 0.85]],
  "Isla Ingot": ["Sample University", [0.7, 0.95]],
};

export const DEMO_ELECTIONS: readonly DemoElection[] = [
  {
    settings: { slug: "demo-book-prize", title: "Readers’ prize shortlist (made up)", seats: 3 },
    ending: "certified",
    topScore: 5,
    seed: 3,
    candidates: {
      "The Salt Orchard": [0.2, 0.25],
      "A Map of Small Rains": [0.1, 0.1],
      "Nine Doors Down": [0.8, 0.25],
      "The Tin Astronomer": [0.5, 0.9],
      "Winter Ferry": [0.5, 0.35],
      "Ledger of Moths": [0.95, 0.1],
      "The Last Lamplighter’s Niece": [0.35, 0.05],
      "Signal and Thistle": [0.7, 0.8],
    },
    groups: [
      { voters: 190, around: [0.2, 0.2] },
      { voters: 140, around: [0.8, 0.2] },
      { voters: 110, around: [0.5, 0.85] },
    ],
    submissions: [
      { name: "Made-up reading circle", winners: ["The Salt Orchard", "A Map of Small Rains", "Winter Ferry"] },
      { name: "Made-up bookshop", winners: ["Nine Doors Down", "Ledger of Moths", "The Salt Orchard"] },
    ],
  },
  {
    settings: {
      slug: "demo-foundation-board",
      title: "Open tools foundation board (made up)",
      description:
        "Its made-up bylaws seat at most two people from one employer, need a third of the members to vote, and have two terms.",
      seats: 5,
      eligible: 1400,
      quorum: "1/3",
      terms: [
        { label: "Two years", seats: 3 },
        { label: "One year", seats: 2 },
      ],
      candidates: Object.entries(FOUNDATION).map(([name, [Employer]]) => ({ name, groups: { Employer } })),
      quotas: [{ column: "Employer", value: "*", max: 2 }],
    },
    ending: "proved",
    topScore: 5,
    seed: 4,
    candidates: Object.fromEntries(Object.entries(FOUNDATION).map(([name, [, place]]) => [name, place])),
    groups: [
      { voters: 400, around: [0.2, 0.2] },
      { voters: 130, around: [0.8, 0.25] },
      { voters: 110, around: [0.5, 0.85] },
    ],
    submissions: [],
  },
  {
    settings: { slug: "demo-cooperative-board", title: "Harbour cooperative board (made up)", seats: 5 },
    ending: "proved",
    topScore: 9,
    seed: 2,
    candidates: {
      "Ada Anchor": [0.15, 0.2],
      "Bo Bowline": [0.25, 0.1],
      "Cleo Capstan": [0.05, 0.35],
      "Dev Davit": [0.45, 0.4],
      "Esi Estuary": [0.85, 0.2],
      "Finn Fathom": [0.75, 0.1],
      "Gus Gunwale": [0.95, 0.4],
      "Hana Halyard": [0.5, 0.55],
      "Ivo Inlet": [0.25, 0.85],
      "Juno Jetty": [0.1, 0.7],
      "Kai Keel": [0.85, 0.85],
      "Lena Lanyard": [0.65, 0.95],
      "Milo Mizzen": [0.55, 0.15],
      "Noor Nautilus": [0.3, 0.55],
    },
    groups: [
      { voters: 900, around: [0.17, 0.2] },
      { voters: 620, around: [0.83, 0.2] },
      { voters: 480, around: [0.22, 0.85] },
      { voters: 400, around: [0.85, 0.85] },
    ],
    submissions: [
      {
        name: "Made-up fishers’ slate",
        winners: ["Ada Anchor", "Bo Bowline", "Cleo Capstan", "Dev Davit", "Noor Nautilus"],
      },
      {
        name: "Made-up unity slate",
        winners: ["Ada Anchor", "Dev Davit", "Esi Estuary", "Ivo Inlet", "Kai Keel"],
      },
    ],
  },
  {
    settings: { slug: "demo-town-council", title: "Exampleton town council (made up)", seats: 4, solver: "greedy" },
    ending: "beatable",
    topScore: 5,
    seed: 1,
    candidates: {
      "Amara Alder": [0.15, 0.2],
      "Ben Birch": [0.05, 0.05],
      "Chen Cedar": [0.85, 0.2],
      "Dara Dogwood": [0.98, 0.05],
      "Eli Elm": [0.5, 0.45],
      "Farah Fir": [0.2, 0.82],
      "Greta Gorse": [0.02, 0.95],
      "Hugo Hazel": [0.82, 0.82],
      "Ines Ivy": [0.98, 0.98],
      "Jonas Juniper": [0.5, 0.05],
    },
    groups: [
      { voters: 380, around: [0.18, 0.2] },
      { voters: 320, around: [0.82, 0.2] },
      { voters: 270, around: [0.2, 0.8] },
      { voters: 230, around: [0.8, 0.8] },
    ],
    submissions: [
      { name: "Made-up riverside slate", winners: ["Amara Alder", "Ben Birch", "Eli Elm", "Jonas Juniper"] },
      { name: "Made-up hilltop slate", winners: ["Farah Fir", "Greta Gorse", "Hugo Hazel", "Amara Alder"] },
    ],
  },
];

/** A voter's score falls with their distance from the candidate, give or take a whim. */
export function demoBallots({ candidates, groups, topScore, seed }: DemoVoters): Ballots {
  let state = seed * 7919;
  const jitter = (width: number): number => width * ((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5);
  const rows = groups.flatMap(({ voters, around }) =>
    Array.from({ length: voters }, () => {
      const [x, y] = around.map((centre) => centre + jitter(0.3));
      return Object.values(candidates).map((place) => {
        const liking = 1.2 - 1.7 * Math.hypot(place[0] - x, place[1] - y) + jitter(0.3);
        return Math.round(topScore * Math.max(0, Math.min(1, liking)));
      });
    }),
  );
  return ballotsFromScores(Object.keys(candidates), rows, `0..${topScore}`);
}
