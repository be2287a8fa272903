import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/headings.tsx";
import { NameLink } from "@/components/ui/names.tsx";
import { readCounting } from "@/lib/announcements/count/counting.ts";
import { CountReview } from "../../../count/review.tsx";
import { ownAnnouncement } from "../../own-announcement.ts";

export const metadata = { title: "Count the ballots" };

export default async function CountPage(props: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  const { slug, title, commissionId } = await ownAnnouncement((await props.params).slug);
  const home = `/commission/announcements/${slug}`;
  const counting = await readCounting(commissionId, slug);
  if (counting.obstacle) redirect(home);
  return (
    <>
      <PageHeader
        caption={<NameLink href={home}>{title}</NameLink>}
        title="Count the ballots"
        lead="Use the files just as your voting tool or spreadsheet saved them. One file may hold many contests, and one contest may be in many files."
      />
      <CountReview counting={counting} />
    </>
  );
}
