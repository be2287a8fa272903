import type { ReactNode } from "react";
import { Tag } from "@/components/ui/tag.tsx";
import { t } from "@/lib/language/translate.ts";
import type { Picks } from "./picks.ts";
import { quotaStandings } from "./quota-standing.ts";
import type { Setup } from "./setup.ts";

const TONES = { met: "good", open: undefined, broken: "bad" } as const;

/** The election's quotas, and where the picks stand against each. */
export function QuotaList({ setup, picks }: { setup: Setup; picks: Picks }): ReactNode {
  if (setup.rules.quotas.length === 0) return null;
  return (
    <div className="rounded-lg border bg-surface px-4 py-3 text-sm">
      <h3 id="quotas-title" className="text-sm font-semibold">
        {t("builder.quotas.title")}
      </h3>
      <ul
        aria-labelledby="quotas-title"
        className="mt-2 grid grid-cols-[minmax(4.25rem,max-content)_minmax(0,1fr)] gap-2"
      >
        {quotaStandings(setup.rules, picks.chosen).map(({ phrase, state, detail }) => (
          <li key={phrase} className="col-span-2 grid grid-cols-subgrid items-baseline wrap-anywhere">
            <span>
              <Tag tone={TONES[state]}>{t(`builder.quotas.states.${state}`)}</Tag>
            </span>
            <div>
              <p className="first-letter:uppercase">{phrase}</p>
              <p className="text-muted">{detail || t("builder.quotas.nobody")}</p>
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
