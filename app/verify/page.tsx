import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChooseAndVerifyForm, type Choice } from "@/components/check/verify/verify-form.tsx";
import { VerifyNotes } from "@/components/check/verify/verify-notes.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { listAnnouncements } from "@/lib/announcements/view.ts";
import { listElections } from "@/lib/elections/views/election-view.ts";
import { language } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("check.title") });

/** What the front page lists. Titles may repeat, so an address tells such ones apart. */
async function listChoices(): Promise<Choice[]> {
  const announcements = await listAnnouncements({ frontPage: true });
  const elections = await listElections({ frontPage: true });
  const all = [
    ...announcements.map(({ slug, title }) => ({ address: `/a/${slug}`, label: title })),
    ...elections.map(({ slug, manifest }) => ({ address: `/e/${slug}`, label: manifest.title })),
  ].sort((a, b) => a.label.localeCompare(b.label, language().locale, { numeric: true }));
  return all.map(({ address, label }, at) => {
    const repeats = all[at - 1]?.label === label || all[at + 1]?.label === label;
    return { address, label: repeats ? `${label} (${address})` : label };
  });
}

export default async function VerifyPage(): Promise<ReactNode> {
  return (
    <>
      <PageHeader title={t("check.title")} lead={t("check.lead")} />
      <ChooseAndVerifyForm choices={await listChoices()} />
      <VerifyNotes command="winnerset verify audit.zip" />
    </>
  );
}
