import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import { rich } from "@/components/ui/rich.tsx";
import { builderPath, type Picks, picksOf } from "./picks.ts";
import type { Setup } from "./setup.ts";

export function StartingPoints({ setup, onChange }: { setup: Setup; onChange(picks: Picks): void }): ReactNode {
  function startFrom(set: WinnerSet, label: ReactNode): ReactNode {
    const picks = picksOf(setup.rules, set);
    return (
      <Link
        href={builderPath(setup, picks)}
        onNavigate={(event) => {
          event.preventDefault();
          onChange(picks);
        }}
      >
        {label}
      </Link>
    );
  }
  return (
    <p className="text-muted">
      {rich("builder.startingPoints", {
        empty: (text) => startFrom([], text),
        record: (text) => startFrom(setup.record.winners, text),
        others: (text) => <Link href={`/e/${setup.slug}/leaderboard`}>{text}</Link>,
      })}
    </p>
  );
}
