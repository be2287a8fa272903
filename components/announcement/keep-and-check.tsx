import type { ReactNode } from "react";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { announcementLinks } from "./links.ts";

function Explained({ note, text, label }: { note: string; text: string; label: string }): ReactNode {
  return (
    <div className="space-y-2">
      <p>{note}</p>
      <Copyable text={text} label={label} />
    </div>
  );
}

export function KeepAndCheck({ announcement }: { announcement: AnnouncementView }): ReactNode {
  const { slug, fingerprint, siteKey, publishedAt, votingOpens, timeZone } = announcement;
  const links = announcementLinks(slug);
  return (
    <Section
      title="Keep a copy, and check"
      id="check"
      lead="The date below is this site’s word. A copy that you saved before the vote shows, whatever the site says later, what the rules were."
    >
      <ButtonRow>
        <DownloadButton href={links.signedCopy}>Download the signed copy</DownloadButton>
        {announcement.contests.some(({ elections }) => elections.length > 0) && (
          <DownloadButton href={links.auditFile}>Download the audit file</DownloadButton>
        )}
        <LinkButton variant="secondary" href={links.verify}>
          Verify it in your browser
        </LinkButton>
      </ButtonRow>
      <SummaryList
        rows={[
          { label: "Announced", value: <Time at={publishedAt} zone={timeZone} /> },
          { label: "Voting from", value: <Time at={votingOpens} zone={timeZone} /> },
          {
            label: "Fingerprint",
            value: (
              <Explained
                note="Any change to a rule or a candidate would change it. It is on the ballot paper too."
                text={fingerprint}
                label="the fingerprint"
              />
            ),
          },
          {
            label: "Site’s key",
            value: (
              <Explained note="It signs the announcement and each result." text={siteKey} label="the site’s key" />
            ),
          },
        ]}
      />
    </Section>
  );
}
