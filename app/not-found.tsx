import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("site.notFound.title") });

export default function NotFound(): ReactNode {
  return (
    <>
      {/* Next drops all metadata if it was a layout's metadata that found nothing. */}
      <title>{`${t("site.notFound.title")} – Winnerset`}</title>
      <PageHeader title={t("site.notFound.title")} />
      <div className="prose">
        <p>{t("site.notFound.checkAddress")}</p>
        <p>{t("site.notFound.unpublished")}</p>
        <LinkButton href="/">{t("site.allElectionsLink")}</LinkButton>
      </div>
    </>
  );
}
