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
import { FRONT_GROUPS, frontListings } from "@/lib/announcements/front-page.ts";
import { t } from "@/lib/language/translate.ts";

const PAGE_SIZE = 30;
const CANDIDATES_SHOWN = 6;

const AUDIENCES = [
  ["voter", "/#elections"],
  ["candidate", "/how-it-works#example"],
  ["commission", "/commission"],
] as const;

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
          <h1 className="sm:text-5xl">{t("front.title")}</h1>
          <p className="text-muted sm:text-lg">{t("front.lead")}</p>
          <ButtonRow>
            <LinkButton href="/how-it-works" variant="secondary">
              {t("front.learnButton")}
            </LinkButton>
            <Link href="/count">{t("front.tryLink")}</Link>
          </ButtonRow>
        </div>
        <div className="max-md:hidden">
          <MethodPicture />
        </div>
      </div>

      <div id="elections" className="mt-10">
        {all.length > 0 && <FindForm action="/#elections" label={t("front.findLabel")} find={find} />}
        {all.length === 0 && (
          <EmptyState title={t("front.empty.title")}>
            <p>{t("front.empty.text")}</p>
          </EmptyState>
        )}
        {all.length > 0 && found.length === 0 && <p className="mt-6">{t("front.nothingFound")}</p>}
        <Groups listings={found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)} />
        <Pagination page={page} pages={Math.ceil(found.length / PAGE_SIZE)} href={pathTo} />
      </div>

      <div className="mt-16 grid gap-x-8 gap-y-6 md:grid-cols-3">
        {AUDIENCES.map(([who, href]) => (
          <section key={who} className="flex flex-col gap-2 border-t-2 border-ink pt-3">
            <h2 className="text-lg">{t(`front.audiences.${who}.title`)}</h2>
            <p className="grow text-sm text-muted">{t(`front.audiences.${who}.text`)}</p>
            <p className="font-semibold">
              <Link href={href}>{t(`front.audiences.${who}.link`)}</Link>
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
      <strong>{t("front.candidatesFound")}</strong>{" "}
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
        <Section key={group} title={t(`front.groups.${group}.title`)} lead={t(`front.groups.${group}.lead`)}>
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
