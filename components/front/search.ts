import { announcementLinks } from "@/components/announcement/links.ts";
import { candidatePath } from "@/components/frame/links.ts";
import { nameSearch } from "@/components/ui/name-search.ts";
import type { NameItem } from "@/components/ui/names.tsx";
import type { FrontListing } from "@/lib/announcements/front-page.ts";

export type Found = FrontListing & {
  /** Those by whose names it was found, if its titles alone were not enough. */
  readonly candidates: readonly NameItem[];
};

interface Lineup {
  readonly title: string;
  readonly candidates: readonly NameItem[];
}

function lineupsOf({ kind, view }: FrontListing): Lineup[] {
  if (kind === "election") {
    return [
      { title: "", candidates: view.candidates.map(({ name }, at) => ({ name, href: candidatePath(view, at) })) },
    ];
  }
  return view.contests.map(({ slug, title, candidates, election, winners }) => ({
    title,
    candidates: candidates.map(({ name }, at) => ({
      name,
      href:
        election && winners
          ? candidatePath({ slug: election.slug, candidates }, at)
          : announcementLinks(view.slug, slug).page,
    })),
  }));
}

/** A search's words may be in the titles and in one candidate's name, but not spread over two candidates. */
export function searchListings(listings: readonly FrontListing[], search: string): Found[] {
  if (search === "") return listings.map((listing) => ({ ...listing, candidates: [] }));
  const matches = nameSearch(search);
  return listings.flatMap((listing): Found[] => {
    const heading = `${listing.view.title} ${listing.view.commission}`;
    const lineups = lineupsOf(listing);
    if (matches([heading, ...lineups.map(({ title }) => title)].join(" "))) return [{ ...listing, candidates: [] }];
    const candidates = lineups.flatMap(({ title, candidates: all }) =>
      // One look at all the names rules out most contests.
      matches([heading, title, ...all.map(({ name }) => name)].join(" "))
        ? all.filter(({ name }) => matches(`${heading} ${title} ${name}`))
        : [],
    );
    return candidates.length > 0 ? [{ ...listing, candidates }] : [];
  });
}
