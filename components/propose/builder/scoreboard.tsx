import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { formatQ, formatQGap, qFormatter } from "@/components/ui/format-q.ts";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";
import { t } from "@/lib/language/translate.ts";
import { breachInWords } from "@/lib/quality/quotas/in-words.ts";
import type { Appraisal } from "./appraisal.ts";
import type { Picks } from "./picks.ts";
import { isDeadEnd } from "./quota-standing.ts";
import type { Setup } from "./setup.ts";
import type { Appraising } from "./use-appraisal.ts";

export interface ScoreProps {
  setup: Setup;
  picks: Picks;
  appraising: Appraising;
}

function standingText({ standing, figures, recordQ }: Appraisal): string {
  if (standing === "is-record") return t("builder.score.isRecord");
  if (standing === "wins-by-lot") return t("builder.score.winsByLot");
  if (standing === "loses-by-lot") return t("builder.score.losesByLot");
  const gap = standing === "beats" ? formatQGap(figures.q, recordQ) : formatQGap(recordQ, figures.q);
  if (gap === "0") return t(standing === "beats" ? "builder.score.barelyBeats" : "builder.score.barelyShort");
  return t(standing === "beats" ? "builder.score.beats" : "builder.score.short", { gap });
}

/** How the picks stand, in a few words. A verdict on earlier picks is never shown. */
function Headline({ setup, picks, appraising: { appraisal, isStale } }: ScoreProps): ReactNode {
  const isHydrated = useHydrated();
  const empty = setup.rules.seats - picks.chosen.length;
  if (empty < 0) return <span className="text-bad">{t("builder.score.tooMany", { count: -empty })}</span>;
  if (isDeadEnd(setup.rules, picks.chosen)) {
    return (
      <span className="text-bad">
        {empty > 0 ? t("builder.score.cannotMeetQuotas") : t("builder.score.breaksQuota")}
      </span>
    );
  }
  if (empty > 0) return t("builder.score.toFill", { count: empty });
  if (isStale && isHydrated) return <span className="text-muted">{t("builder.score.working")}</span>;
  if (isStale || !appraisal) return t("builder.score.notScored");
  const wins = appraisal.standing === "beats" || appraisal.standing === "wins-by-lot";
  return <span className={wins ? "text-good" : undefined}>{standingText(appraisal)}</span>;
}

function shownQ({ picks, appraising: { appraisal } }: ScoreProps): string {
  if (!appraisal || picks.chosen.length === 0) return "–";
  return qFormatter([appraisal.figures.q, appraisal.recordQ])(appraisal.figures.q);
}

export function Scoreboard(props: ScoreProps): ReactNode {
  const { appraisal, isStale, error, retry } = props.appraising;
  const { record, rules } = props.setup;
  const { chosen } = props.picks;
  const [breach] = chosen.length === rules.seats ? breachesOf(rules.quotas, chosen) : [];
  return (
    <div className="space-y-2">
      <div role="status" aria-busy={isStale} className="space-y-2">
        <p className="text-xl leading-tight font-bold tracking-tight">
          <Headline {...props} />
        </p>
        {breach && <p className="text-sm wrap-anywhere">{breachInWords(breach, { isYours: true })}</p>}
        {chosen.length < rules.seats && isDeadEnd(rules, chosen) && (
          <p className="text-sm">{t("builder.score.deadEnd")}</p>
        )}
        <dl className="flex flex-wrap gap-x-8 gap-y-1 tabular-nums">
          <div>
            <dt className="text-sm text-muted">{t("builder.score.yourQuality")}</dt>
            <dd className={`text-lg font-bold ${isStale ? "text-muted" : ""}`}>{shownQ(props)}</dd>
          </div>
          <div>
            <dt className="text-sm text-muted">{t("builder.score.record")}</dt>
            <dd className="text-lg">
              {appraisal ? qFormatter([appraisal.figures.q, record.q])(record.q) : formatQ(record.q)}
            </dd>
          </div>
        </dl>
        {error && <p className="text-sm font-semibold text-bad">{error}</p>}
      </div>
      {error && (
        <Button type="button" variant="secondary" small onClick={retry}>
          {t("builder.score.retryButton")}
        </Button>
      )}
    </div>
  );
}

/** On a narrow screen, it keeps the score and the way on in reach of a long list. */
export function ScoreBar(props: ScoreProps & { children: ReactNode }): ReactNode {
  const { setup, picks, children } = props;
  return (
    <div className="score-bar -mx-4 flex items-center gap-3 border-t-2 border-ink bg-surface px-4 py-2 sm:-mx-8 sm:px-8 lg:hidden print:hidden">
      <div className="min-w-0 grow text-sm leading-snug">
        <p className="font-bold">
          <Headline {...props} />
        </p>
        <p className="flex flex-wrap items-baseline gap-x-3 tabular-nums">
          <a href="#your-set" className="py-1">
            {t("builder.yourSet", { count: picks.chosen.length, seats: setup.rules.seats })}
          </a>
          <span className="text-muted">Q {shownQ(props)}</span>
        </p>
      </div>
      {children}
    </div>
  );
}
