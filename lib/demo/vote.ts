// A made-up vote that anyone can take part in. Every candidate here is invented.
import type { AnnouncementSettings } from "../announcements/settings.ts";
import { newBoxKey } from "../envelopes/box-key.ts";

const YEARS_OPEN = 10;

/** The key's secret half is thrown away, so nobody can ever open what visitors cast. */
export async function demoVote(): Promise<Omit<AnnouncementSettings, "votingOpens">> {
  const title = "Garden club board (made up)";
  return {
    slug: "demo-club",
    title,
    description: "Take a demo code and cast a ballot, as a member would. These ballots are never opened.",
    votingCloses: `${new Date().getUTCFullYear() + YEARS_OPEN}-01-01T00:00:00Z`,
    boxKey: (await newBoxKey()).boxKey,
    contests: [
      {
        ...{ slug: "demo-club-board", title, seats: 3, scale: "0..5", blank: "lowest" },
        candidates: [
          { name: "Aster", about: "Wants a second greenhouse." },
          { name: "Basil", about: "Would lower the dues." },
          { name: "Clover", about: "Would turn the lawn into a meadow." },
          { name: "Dahlia", about: "Runs the autumn show." },
          { name: "Fern", about: "Wants plots for those on the waiting list." },
          { name: "Sorrel", about: "Would collect rainwater." },
        ],
      },
    ],
  };
}
