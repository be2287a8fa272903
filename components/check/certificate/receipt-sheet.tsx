import type { ReactNode } from "react";
import { formatQ } from "@/components/ui/format-q.ts";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import { parseCheckpoint } from "@/lib/audit/checkpoint.ts";
import type { Receipt } from "@/lib/audit/receipt.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";
import { Fact, Hex, Part, Sheet, Winners } from "./parts.tsx";

interface ReceiptSheetProps {
  election: ElectionView;
  submission: SubmissionView;
  receipt: Receipt;
}

function prospectsOf({ state, record }: ElectionView, { id }: SubmissionView): string {
  if (state === "void") return t("certificate.receipt.voided");
  if (id !== record.id) return t("certificate.receipt.beaten");
  return state === "open" ? t("certificate.receipt.leading") : t("certificate.receipt.won");
}

/** The receipt's file holds candidates by number. This is the same for people, and ends with the file's own text. */
export function ReceiptSheet({ election, submission, receipt }: ReceiptSheetProps): ReactNode {
  const { slug, title, commission, isDemo, timeZone, manifest, fingerprint } = election;
  const { id, winners, q, submittedAt } = submission;
  const checkpoint = parseCheckpoint(receipt.checkpoint);
  return (
    <Sheet commission={commission} kind={t("certificate.receipt.title", { id })} title={title} isDemo={isDemo}>
      <div className="space-y-4 pb-3 text-center print:space-y-2">
        <p className="text-balance">
          {rich("certificate.receipt.received", { time: <Time at={submittedAt} zone={timeZone} /> })}
        </p>
        <Winners names={winners} label={t("certificate.receipt.setList")} />
        <p className="text-balance">
          {t("certificate.receipt.quality", { quality: formatQ(q, 6) })} {prospectsOf(election, submission)}
        </p>
      </div>
      <Part title={t("certificate.receipt.checkHeading")}>
        <Fact label={t("certificate.addressLabel")}>{`${manifest.origin}/e/${slug}/verify`}</Fact>
        <Fact label={t("certificate.fingerprintLabel")}>
          <Hex value={fingerprint} />
        </Fact>
        <Fact label={t("certificate.siteKeyLabel")}>
          <Hex value={manifest.siteKey} />
        </Fact>
        <Fact label={t("certificate.receipt.placeLabel")}>
          <span className="block">
            {t("certificate.receipt.place", { number: receipt.index + 1, count: checkpoint.size })}
          </span>
          <Hex value={checkpoint.root} />
        </Fact>
      </Part>
      <Part title={t("certificate.receipt.signedHeading")} isLong>
        <Fact label={t("certificate.receipt.keep")} isLong>
          <span className="block font-mono text-xs break-all print:text-[7pt]" dir="ltr">
            {JSON.stringify(receipt)}
          </span>
        </Fact>
      </Part>
    </Sheet>
  );
}
