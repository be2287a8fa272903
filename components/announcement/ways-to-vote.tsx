import type { ReactNode } from "react";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { announcementLinks } from "./links.ts";

export function WaysToVote({ slug, contest }: { slug: string; contest?: string }): ReactNode {
  const { ballot, workbook, forms } = announcementLinks(slug, contest);
  return (
    <Section
      title="The ballot"
      id="ballot"
      lead="This vote is not held on this site. The commission tells voters where to vote, on paper or in an online form."
    >
      <ButtonRow>
        <LinkButton variant="secondary" href={ballot}>
          Print the ballot paper
        </LinkButton>
        <DownloadButton href={workbook}>Spreadsheet for typing in papers</DownloadButton>
        <LinkButton variant="secondary" href={forms}>
          Make it as an online form
        </LinkButton>
      </ButtonRow>
    </Section>
  );
}
