import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { BoxOpener } from "@/components/commission/vote/box-opener.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { NameLink } from "@/components/ui/names.tsx";
import { Time } from "@/components/ui/time.tsx";
import { awaitedSlugs, readCounting, type Counting } from "@/lib/announcements/count/counting.ts";
import type { AnnouncementView, VoteView } from "@/lib/announcements/view.ts";
import { closeIfDue } from "@/lib/vote/close.ts";
import { requireVote } from "@/lib/vote/vote.ts";
import { CountReview } from "../../../count/review.tsx";
import { ownAnnouncement } from "../../own-announcement.ts";

export const metadata = { title: "Count the ballots" };

const FILES =
  "Use the files just as your voting tool or spreadsheet saved them. One file may hold many contests, and one contest may be in many files.";

function TheBox({
  slug,
  timeZone,
  vote,
  counting,
}: Pick<AnnouncementView, "slug" | "timeZone"> & { vote: VoteView; counting: Counting }): ReactNode {
  const isOpened = [...awaitedSlugs(counting)].every((contest) => counting.boxes?.get(contest)?.opening);
  const lead = isOpened
    ? "It is opened. A second key holder can repeat that here, on their own computer, to check it."
    : "Your browser opens the envelopes, and sends the site their scores in an order that tells nothing.";
  return (
    <div className="mb-12">
      {vote.state === "closed" ? (
        <Section title="The box" lead={lead}>
          <BoxOpener slug={slug} />
        </Section>
      ) : (
        <p>
          The box can be opened once voting has closed, on <Time at={vote.closesAt} zone={timeZone} />.
        </p>
      )}
    </div>
  );
}

export default async function CountPage(props: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  const { slug, title, commissionId, timeZone, vote } = await ownAnnouncement((await props.params).slug);
  const home = `/commission/announcements/${slug}`;
  if (vote) await closeIfDue(await requireVote(slug));
  const counting = await readCounting(commissionId, slug);
  if (counting.obstacle) redirect(home);
  return (
    <>
      <PageHeader
        caption={<NameLink href={home}>{title}</NameLink>}
        title="Count the ballots"
        lead={vote ? "Open the box, and add any paper ballots as a file." : FILES}
      />
      {vote && <TheBox slug={slug} timeZone={timeZone} vote={vote} counting={counting} />}
      <CountReview counting={counting} />
    </>
  );
}
