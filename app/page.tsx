import type { ReactNode } from "react";
import type { ElectionPageProps } from "@/components/frame/load-election.ts";
import { AnnouncementCard } from "@/components/front/announcement-card.tsx";
import { ElectionCard } from "@/components/front/election-card.tsx";
import { MethodPicture } from "@/components/front/method-picture.tsx";
import { type Found, searchListings } from "@/components/front/search.ts";
import { ButtonRow, LinkButton } from "@/components/ui/button.tsx";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { FindForm } from "@/components/ui/find-form.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { pageNumber } from "@/components/ui/page-number.ts";
import { Pagination } from "@/components/ui/pagination.tsx";
import { FRONT_GROUPS, type FrontGroup, frontListings } from "@/lib/announcements/front-page.ts";

const PAGE_SIZE = 30;
const CANDIDATES_SHOWN = 6;

const HEADINGS: Record<FrontGroup, { title: string; lead: string }> = {
  voting: { title: "Voting now", lead: "Voters cast their ballots here, with the code that they were given." },
  open: { title: "Open elections", lead: "The votes are in. Anyone may still propose a better set of winners." },
  announced: {
    title: "Announced elections",
    lead: "Their candidates and rules were fixed here in advance. Each page becomes the result.",
  },
  closed: { title: "Awaiting signatures", lead: "The winners are fixed, and commissioners have yet to sign." },
  certified: { title: "Certified results", lead: "Final, signed, and open to anyone’s check." },
  void: { title: "Void or cancelled", lead: "Withdrawn by their commission. They seat nobody." },
};

const AUDIENCES = [
  {
    title: "If you are a voter",
    text: "Open your election to see who won, and whom each winner represents. Under Check, your own browser can redo the whole count.",
    href: "/#elections",
    link: "Find your election",
  },
  {
    title: "If you are a candidate",
    text: "Find your name in your election to see how close you came. If you find a better set of winners, submit it. You need no account.",
    href: "/how-it-works#example",
    link: "Try it on a small election",
  },
  {
    title: "If you run an election",
    text: "Announce the candidates and the rules before the vote, then upload the ballots. The best set is certified, with a log that anyone can audit.",
    href: "/commission",
    link: "Sign in as a commissioner",
  },
];

export default async function HomePage({ searchParams }: Pick<ElectionPageProps, "searchParams">): Promise<ReactNode> {
  const query = await searchParams;
  const [find = ""] = [query.find].flat();
  const all = await frontListings();
  const found = searchListings(all, find);
  const page = pageNumber(query.page, found.length, PAGE_SIZE);
  const pathTo = (to: number): string =>
    `/?${new URLSearchParams({ ...(find && { find }), page: String(to) })}#elections`;
  return (
    <>
      <div className="grid items-center gap-x-16 md:grid-cols-[3fr_2fr]">
        <div className="space-y-4 sm:space-y-5">
          <h1 className="sm:text-5xl">Find the winners who best represent the voters</h1>
          <p className="text-muted sm:text-lg">
            Voters score the candidates. Once the ballots are published, anyone may propose a set of winners. One public
            formula rates each set, and the best at the deadline takes the seats.
          </p>
          <ButtonRow>
            <LinkButton href="/how-it-works" variant="secondary">
              Learn how it works
            </LinkButton>
            <Link href="/count">Try it on your own ballots</Link>
          </ButtonRow>
        </div>
        <div className="max-md:hidden">
          <MethodPicture />
        </div>
      </div>

      <div id="elections" className="mt-10">
        {all.length > 0 && <FindForm action="/#elections" label="Find an election or a candidate" find={find} />}
        {all.length === 0 && (
          <EmptyState title="No election has been published yet">
            <p>Elections appear here as soon as a commission announces them.</p>
          </EmptyState>
        )}
        {all.length > 0 && found.length === 0 && (
          <p className="mt-6">No listed election or candidate has that name. Try a part of it.</p>
        )}
        <Groups listings={found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)} />
        <Pagination page={page} pages={Math.ceil(found.length / PAGE_SIZE)} href={pathTo} />
      </div>

      <div className="mt-16 grid gap-x-8 gap-y-6 md:grid-cols-3">
        {AUDIENCES.map(({ title, text, href, link }) => (
          <section key={title} className="flex flex-col gap-2 border-t-2 border-ink pt-3">
            <h2 className="text-lg">{title}</h2>
            <p className="grow text-sm text-muted">{text}</p>
            <p className="font-semibold">
              <Link href={href}>{link}</Link>
            </p>
          </section>
        ))}
      </div>
    </>
  );
}

function ListingCard({ listing }: { listing: Found }): ReactNode {
  const found = listing.candidates.length > 0 && (
    <p className="mt-2 [&_a]:relative">
      <strong>Candidates found:</strong>{" "}
      <NameList layout="inline" names={listing.candidates} limit={CANDIDATES_SHOWN} />
    </p>
  );
  return listing.kind === "election" ? (
    <ElectionCard election={listing.view}>{found}</ElectionCard>
  ) : (
    <AnnouncementCard announcement={listing.view}>{found}</AnnouncementCard>
  );
}

function Groups({ listings }: { listings: readonly Found[] }): ReactNode {
  return FRONT_GROUPS.map((group) => {
    const members = listings.filter((listing) => listing.group === group);
    return (
      members.length > 0 && (
        <Section key={group} {...HEADINGS[group]}>
          <ul className="grid gap-4 md:grid-cols-2">
            {members.map((listing) => (
              <ListingCard key={listing.view.id} listing={listing} />
            ))}
          </ul>
        </Section>
      )
    );
  });
}
