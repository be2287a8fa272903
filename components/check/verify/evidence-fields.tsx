import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { t } from "@/lib/language/translate.ts";

function CodeField(props: { name: string; label: string; hint: string; type?: "password" }): ReactNode {
  return <TextField {...props} dir="ltr" autoComplete="off" spellCheck={false} />;
}

/** What a visitor has from elsewhere, for the site's files to be held against. */
export function EvidenceFields({ isAnnouncement }: { isAnnouncement?: boolean }): ReactNode {
  return (
    <Details summary={t("check.evidence.summary")}>
      <TextField
        name="receipts"
        type="file"
        multiple
        accept=".txt,text/plain,.json,application/json"
        label={t("check.evidence.receiptLabel")}
        hint={t("check.evidence.receiptHint")}
      />
      {/* As a password, so that the form does not remember it. */}
      <CodeField
        name="code"
        type="password"
        label={t("check.evidence.codeLabel")}
        hint={t("check.evidence.codeHint")}
      />
      <CodeField name="key" label={t("check.siteKeyLabel")} hint={t("check.evidence.keyHint")} />
      <CodeField
        name="announcement"
        label={t("check.evidence.announcementLabel")}
        hint={t("check.evidence.announcementHint")}
      />
      {!isAnnouncement && (
        <CodeField
          name="fingerprint"
          label={t("check.evidence.fingerprintLabel")}
          hint={t("check.evidence.fingerprintHint")}
        />
      )}
      <TextField
        name="saved"
        type="file"
        multiple
        accept=".txt,text/plain,.json,application/json"
        label={t("check.evidence.savedLabel")}
        hint={t("check.evidence.savedHint")}
      />
    </Details>
  );
}
