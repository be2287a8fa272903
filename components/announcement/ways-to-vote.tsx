import type { ReactNode } from "react";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";
import { announcementLinks } from "./links.ts";

export function WaysToVote({ slug, contest }: { slug: string; contest?: string }): ReactNode {
  const { ballot, workbook, forms } = announcementLinks(slug, contest);
  return (
    <Section title={t("announcement.ways.heading")} id="ballot" lead={t("announcement.ways.lead")}>
      <ButtonRow>
        <LinkButton variant="secondary" href={ballot}>
          {t("announcement.ways.paperButton")}
        </LinkButton>
        <DownloadButton href={workbook}>{t("announcement.ways.workbookButton")}</DownloadButton>
        <LinkButton variant="secondary" href={forms}>
          {t("announcement.ways.formButton")}
        </LinkButton>
      </ButtonRow>
    </Section>
  );
}
