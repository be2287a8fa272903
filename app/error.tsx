"use client";

import type { ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";

export interface ErrorProps {
  error: Error & { digest?: string };
  retry: () => void;
}

export default function ErrorPage({ error, retry }: ErrorProps): ReactNode {
  return (
    <div role="alert">
      <title>{`${t("site.error.title")} – Winnerset`}</title>
      <PageHeader title={t("site.error.title")} lead={t("site.error.lead")} />
      <div className="prose">
        <p>{t("site.error.submissions")}</p>
        <ButtonRow>
          <Button onClick={retry}>{t("site.error.retryButton")}</Button>
          <Link href="/">{t("site.allElectionsLink")}</Link>
        </ButtonRow>
        {error.digest && (
          <p className="text-sm text-muted">
            {rich("site.error.reference", { reference: <code>{error.digest}</code> })}
          </p>
        )}
      </div>
    </div>
  );
}
