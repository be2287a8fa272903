import type { ReactNode } from "react";
import { Closeness, ThinMargin } from "@/components/result/closeness.tsx";
import { LotSentences, OrderOfWinners } from "@/components/result/ranking.tsx";
import { RunnersUp } from "@/components/result/runners-up.tsx";
import { SharePicture } from "@/components/result/share-picture.tsx";
import { Surprise } from "@/components/result/surprise.tsx";
import { WhoIsServed } from "@/components/result/who-is-served.tsx";
import { formatQ } from "@/components/ui/format-q.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { t } from "@/lib/language/translate.ts";
import type { Result } from "./messages.ts";

/** The parts of an election's result page that need only the ballots. */
export function CountResult({ count, isProved, ranking, portrait, surprise, margins }: Result): ReactNode {
  return (
    <>
      <Section
        title={isProved ? t("counter.result.provedHeading") : t("counter.result.unprovedHeading")}
        lead={t("counter.result.lead", { q: formatQ(count.record.q) })}
      >
        <Notice
          role="status"
          tone={isProved ? "good" : "warn"}
          title={isProved ? t("counter.result.provedTitle") : t("counter.result.unprovedTitle")}
        >
          <p>{isProved ? t("counter.result.proved") : t("counter.result.unproved")}</p>
        </Notice>
        <LotSentences seats={ranking?.decidedByLot.seats} />
        {count.summary.ignoresCosts && <Notice tone="warn">{t("frame.costsIgnored")}</Notice>}
        <SharePicture election={count} portrait={portrait} />
        {margins && isProved && <ThinMargin election={count} margins={margins} />}
      </Section>
      {ranking && <OrderOfWinners ranking={ranking} hidesSeats />}
      {surprise && <Surprise election={count} surprise={surprise} />}
      <WhoIsServed election={count} portrait={portrait} />
      {margins && isProved && (
        <>
          <RunnersUp election={count} losers={margins.supportersNeeded} goal="win" />
          <Closeness election={count} margins={margins} />
        </>
      )}
    </>
  );
}
