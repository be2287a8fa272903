import type { ReactNode } from "react";
import { ButtonRow, DownloadButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";
import { VerifyLimits } from "./verify-limits.tsx";

/** `children` are further downloads, such as the audit file. */
export function VerifyNotes({ command, children }: { command: string; children?: ReactNode }): ReactNode {
  return (
    <>
      <Section title={t("check.independent.heading")} lead={t("check.independent.lead")}>
        <div className="max-w-measure space-y-4">
          <ButtonRow>
            {children}
            <DownloadButton href="/verify.html">{t("check.independent.download")}</DownloadButton>
          </ButtonRow>
          <p>{t("check.independent.command")}</p>
          <Copyable text={command} label={t("check.copyCommand")} />
        </div>
      </Section>
      <VerifyLimits />
    </>
  );
}
