import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { Hold } from "@/lib/elections/ledger/holds.ts";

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
    <Notice tone="warn" title="This election is on hold" className="mb-8">
      {hold.cause === "restore" ? (
        <>
          <p>
            The site was restored from a backup. It shows this election as of {since}, and may have lost what happened
            later. Until that is settled, it takes no submissions, changes nothing and certifies nothing.
          </p>
          <p>If you kept a later audit file, signed copy or receipt, please send it to the commission.</p>
        </>
      ) : (
        <p>
          The site could take no submissions from {since}, and cannot give this election the lost time back. It stays as
          it is until the commission voids it, or the site’s operator lets it close.
        </p>
      )}
      {children}
    </Notice>
  );
}
