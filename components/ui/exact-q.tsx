import type { ReactNode } from "react";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";

export function ExactQ({ q, qExact }: Pick<SubmissionView, "q" | "qExact">): ReactNode {
  return (
    <Details summary={t("ui.exactQ.show")}>
      <Copyable text={q} label={t("ui.exactQ.copyDecimal")} />
      {qExact ? (
        <>
          <p>{t("ui.exactQ.fraction")}</p>
          <Copyable text={qExact} label={t("ui.exactQ.copyFraction")} />
        </>
      ) : (
        <p>{t("ui.exactQ.noFraction")}</p>
      )}
    </Details>
  );
}
