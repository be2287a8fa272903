// A made-up announcement with its ballots. Every candidate and voter here is invented.
import type { ContestSettings } from "../announcements/settings.ts";
import type { DemoVoters } from "./elections.ts";

export interface DemoContest extends DemoVoters {
  readonly settings: ContestSettings;
}

type Row = readonly [name: string, slate: string, x: number, y: number, about?: string];

const CAMPS = [
  [0.2, 0.2],
  [0.8, 0.25],
  [0.5, 0.85],
] as const;

function ward(name: string, seats: number, voters: readonly number[], rows: readonly Row[]): DemoContest {
  return {
    settings: {
      slug: `demo-${name.toLowerCase()}-ward`,
      title: `${name} ward (made up)`,
      seats,
      scale: "0..5",
      blank: "lowest",
      eligible: 800,
      quorum: "1/3",
      ...(seats === 3 && {
        terms: [
          { label: "Four years", seats: 2 },
          { label: "Two years", seats: 1 },
        ],
      }),
      candidates: rows.map(([name, Slate, , , about]) => ({ name, groups: { Slate }, about })),
    },
    topScore: 5,
    seed: rows.length,
    candidates: Object.fromEntries(rows.map(([name, , x, y]) => [name, [x, y]])),
    groups: voters.map((count, camp) => ({ voters: count, around: CAMPS[camp] })),
  };
}

export const DEMO_ANNOUNCEMENT = {
  slug: "demo-valley-assembly",
  title: "Sample Valley assembly (made up)",
  description:
    "A made-up assembly of four wards. Its rules were announced first, and its invented ballots counted next.",
};

export const DEMO_WITHDRAWAL = {
  contest: "demo-mill-ward",
  candidate: "Wren Waterwheel",
  reason: "She has moved away (made up).",
};

export const DEMO_CONTESTS: readonly DemoContest[] = [
  ward(
    "Mill",
    3,
    [190, 150, 120],
    [
      ["Mara Millstone", "Fields", 0.2, 0.2, "Keeps the seed library."],
      ["Otto Oatley", "Fields", 0.1, 0.3],
      ["Priya Pulley", "Workshops", 0.8, 0.2, "Repairs bicycles and pumps."],
      ["Quinn Quern", "Workshops", 0.95, 0.35],
      ["Rafa Rapids", "River", 0.5, 0.85, "Runs the ferry."],
      ["Wren Waterwheel", "River", 0.6, 0.95],
      ["Sami Sluice", "Independent", 0.4, 0.3],
    ],
  ),
  ward(
    "Orchard",
    3,
    [260, 110, 40],
    [
      ["Pia Pippin", "Fields", 0.2, 0.2],
      ["Ravi Russet", "Fields", 0.25, 0.1],
      ["Dana Damson", "Fields", 0.05, 0.3],
      ["Gil Grafting", "Workshops", 0.8, 0.25],
      ["Bea Bramley", "River", 0.5, 0.85],
      ["Cy Cider", "Independent", 0.6, 0.6],
    ],
  ),
  ward(
    "Bridge",
    2,
    [40, 150, 170],
    [
      ["Kit Keystone", "Workshops", 0.8, 0.25],
      ["Tove Trestle", "Workshops", 0.95, 0.1],
      ["Omar Oxbow", "River", 0.5, 0.85],
      ["Fern Ford", "River", 0.4, 0.95],
      ["Pat Parapet", "Fields", 0.2, 0.2],
    ],
  ),
  ward("Ridge", 1, [], [["Hal Heather", "Independent", 0.5, 0.5, "Grazes sheep on the common."]]),
];
