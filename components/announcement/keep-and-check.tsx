import type { ReactNode } from "react";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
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
    <Section title={t("announcement.keep.heading")} id="check" lead={t("announcement.keep.lead")}>
      <ButtonRow>
        <DownloadButton href={links.signedCopy}>{t("announcement.keep.signedButton")}</DownloadButton>
        {announcement.contests.some(({ elections }) => elections.length > 0) && (
          <DownloadButton href={links.auditFile}>{t("announcement.keep.auditButton")}</DownloadButton>
        )}
        <LinkButton variant="secondary" href={links.verify}>
          {t("announcement.keep.verifyButton")}
        </LinkButton>
      </ButtonRow>
      <SummaryList
        rows={[
          { label: t("announcement.keep.announcedLabel"), value: <Time at={publishedAt} zone={timeZone} /> },
          { label: t("announcement.keep.votingFromLabel"), value: <Time at={votingOpens} zone={timeZone} /> },
          {
            label: t("announcement.keep.fingerprintLabel"),
            value: (
              <Explained
                note={t("announcement.keep.fingerprintNote")}
                text={fingerprint}
                label={t("announcement.keep.copyFingerprint")}
              />
            ),
          },
          {
            label: t("announcement.keep.keyLabel"),
            value: (
              <Explained note={t("announcement.keep.keyNote")} text={siteKey} label={t("announcement.keep.copyKey")} />
            ),
          },
        ]}
      />
    </Section>
  );
}
