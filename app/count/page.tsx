import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteCounter } from "@/components/count/site-counter.tsx";
import { DownloadButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";
import { ReaderMessages } from "@/components/frame/reader-messages.tsx";

export const generateMetadata = (): Metadata => ({ title: t("counter.title") });

export default function CountPage(): ReactNode {
  return (
    <>
      <ReaderMessages>
        <SiteCounter />
      </ReaderMessages>
      <Section title={t("counter.offline.title")} lead={t("counter.offline.lead")}>
        <DownloadButton href="/count.html">{t("counter.offline.downloadButton")}</DownloadButton>
      </Section>
    </>
  );
}
