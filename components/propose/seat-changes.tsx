import type { ReactNode } from "react";
import { NameList } from "@/components/ui/names.tsx";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import { t } from "@/lib/language/translate.ts";

interface SeatChangesProps {
  election: CountView;
  winners: WinnerSet;
  /** The record, unless given. */
  against?: WinnerSet;
  /** The most names to show on each side. */
  limit?: number;
}

/** Who comes in and who goes out, if `winners` take the place of another set. */
export function SeatChanges({
  election,
  winners,
  against = election.record.winnerSet,
  limit,
}: SeatChangesProps): ReactNode {
  const { candidates } = election;
  const sides = [
    { label: t("submission.whoComesIn"), mark: "in", from: winners, notIn: against },
    { label: t("submission.whoGoesOut"), mark: "out", from: against, notIn: winners },
  ] as const;
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-2 gap-y-1.5 text-sm">
      {sides.map(({ label, mark, from, notIn }) => (
        <div key={mark} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd>
            <NameList
              limit={limit}
              names={from
                .filter((index) => !notIn.includes(index))
                .map((index) => ({ name: candidates[index].name, mark }))}
            />
          </dd>
        </div>
      ))}
    </dl>
  );
}
