// The page of verify.html, which scripts/build-offline.ts makes.
import { PageHeader } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";
import { FilePicker } from "../check/verify/file-picker.tsx";
import { VerifyLimits } from "../check/verify/verify-limits.tsx";
import { VerifyPanel } from "../check/verify/verify-panel.tsx";
import { show, startWorker } from "./show.tsx";

show(
  () => t("check.title"),
  () => (
    <>
      <PageHeader caption={t("offline.caption")} title={t("check.title")} lead={t("offline.verifyLead")} />
      <VerifyPanel startWorker={startWorker} action={t("check.form.button")} missing={t("offline.noFile")}>
        <FilePicker />
      </VerifyPanel>
      <VerifyLimits />
    </>
  ),
);
