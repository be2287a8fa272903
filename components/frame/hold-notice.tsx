import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { Hold } from "@/lib/elections/ledger/holds.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";

interface HoldNoticeProps {
  hold: Hold | null;
  timeZone: string;
  /** Follows what the public is told. */
  children?: ReactNode;
}

export function HoldNotice({ hold, timeZone, children }: HoldNoticeProps): ReactNode {
  if (!hold) return null;
  const since = <Time at={hold.since} zone={timeZone} />;
  return (
    <Notice tone="warn" title={t("frame.hold.title")} className="mb-8">
      {hold.cause === "restore" ? (
        <>
          <p>{rich("frame.hold.restored", { time: since })}</p>
          <p>{t("frame.hold.sendCopies")}</p>
        </>
      ) : (
        <p>{rich("frame.hold.outage", { time: since })}</p>
      )}
      {children}
    </Notice>
  );
}
