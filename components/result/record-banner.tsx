import type { ReactNode } from "react";
import { buildPath } from "@/components/frame/links.ts";
import { Submitter } from "@/components/propose/submitter.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { formatQ } from "@/components/ui/format-q.ts";
import { Link } from "@/components/ui/link.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { Prospect } from "@/lib/elections/views/prospect.ts";
import { t } from "@/lib/language/translate.ts";
import { Countdown } from "./countdown.tsx";

/** Leads the page while the winners can change: the record, its holder, and the invitation to beat it. */
export function RecordBanner({ election, prospect }: { election: ElectionView; prospect: Prospect }): ReactNode {
  const { slug, record, deadline, now } = election;
  const [challenger] = prospect.challengers;
  return (
    <section className="mb-5 items-center justify-between gap-8 rounded-lg border border-gold bg-warn-soft px-3 py-2.5 max-sm:space-y-2 sm:mb-8 sm:flex sm:px-6 sm:py-4">
      <div className="min-w-0">
        <h2 className="text-base sm:text-2xl">
          {challenger ? t("result.record.beatable") : t("result.record.challenge")}
        </h2>
        <p className="text-xs sm:mt-1 sm:text-base">
          {rich("result.record.holder", {
            q: formatQ(record.q),
            link: (text) => <Link href={`/e/${slug}/submissions/${record.id}`}>{text}</Link>,
            holder: <Submitter submission={record} />,
          })}
        </p>
      </div>
      <div className="flex shrink-0 flex-wrap items-center gap-x-3 gap-y-1 sm:flex-col">
        <LinkButton
          className="max-sm:min-h-9 max-sm:py-0.5 max-sm:text-sm"
          href={buildPath(election, (challenger ?? record).winnerSet)}
        >
          {challenger ? t("result.record.seeBetterButton") : t("result.record.tryButton")}
        </LinkButton>
        <p className="text-xs font-semibold">
          <Countdown deadline={deadline} now={now} saysLeft />
        </p>
      </div>
    </section>
  );
}
