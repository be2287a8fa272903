import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import { formatChange, type Hint } from "./hint.ts";
import type { Move } from "./picks.ts";
import type { ScoreProps } from "./scoreboard.tsx";

export interface ListProps extends ScoreProps {
  onMove(move: Move): void;
}

type RowProps = ListProps & { candidate: number; hint: Hint | null };

export function CandidateRow(props: RowProps): ReactNode {
  const { setup, picks, appraising, candidate, hint, onMove } = props;
  const { id, name, support, quotaGroups, isBarredByQuotas } = setup.candidates[candidate];
  const isChosen = picks.chosen.includes(candidate);
  const isRequired = setup.rules.require.includes(candidate);
  const isExcluded = setup.rules.exclude.includes(candidate);
  return (
    <li
      className={`grid gap-x-4 gap-y-1 border-b px-2 py-2.5 sm:grid-cols-2 sm:items-center sm:px-3 ${isChosen ? "bg-accent-soft" : ""}`}
    >
      <div className="flex min-w-0 gap-3">
        {isRequired && <input type="hidden" name="set" value={id} />}
        <input
          type="checkbox"
          id={`pick-${id}`}
          name="set"
          value={id}
          checked={isChosen}
          disabled={isRequired || isExcluded}
          onChange={() => onMove(isChosen ? { remove: candidate } : { add: candidate })}
          aria-describedby={`about-${id} hint-${id}`}
          className="size-6 shrink-0 cursor-pointer disabled:cursor-not-allowed"
        />
        <div className="min-w-0 grow">
          <label htmlFor={`pick-${id}`} className="block cursor-pointer leading-snug font-semibold">
            <Name>{name}</Name>
          </label>
          <p id={`about-${id}`} className="text-xs text-muted">
            {support}
            {setup.record.winners.includes(candidate) && <span className="block">{t("builder.tags.inRecord")}</span>}
            {quotaGroups.length > 0 && <span className="block wrap-anywhere">{quotaGroups.join(" · ")}</span>}
          </p>
        </div>
      </div>
      <div className="flex min-w-0 items-center justify-between gap-3 text-sm min-h-10 max-sm:ps-9">
        <p id={`hint-${id}`} className={`line-clamp-3 min-w-0 leading-snug text-muted ${hint ? "" : "ms-auto"}`}>
          {isRequired && <Tag tone="info">{t("builder.tags.required")}</Tag>}
          {isExcluded && <Tag>{t("builder.tags.withdrawn")}</Tag>}
          {picks.pinned.includes(candidate) && <Tag tone="info">{t("builder.tags.kept")}</Tag>}
          {isBarredByQuotas && <Tag>{t("builder.tags.barred")}</Tag>}
          {hint && !isBarredByQuotas && <Effect {...props} hint={hint} />}
        </p>
        {hint && <MoveButton {...props} hint={hint} />}
      </div>
      {hint?.isPartWay && !appraising.isStale && (
        <p className="text-xs text-muted max-sm:ps-9 sm:col-start-2">{t("builder.move.partWay")}</p>
      )}
    </li>
  );
}

function Effect({ setup, appraising, candidate, hint }: RowProps & { hint: Hint }): ReactNode {
  const { change, partner, move, verb } = hint;
  if (hint.isBlocked) return verb === "add" ? t("builder.move.noRoom") : t("builder.move.noSwap");
  if (change === null) return null;
  const colour = appraising.isStale ? "" : change > 0 ? "text-good" : "text-ink";
  const isEstimated = appraising.appraisal?.figures.isEstimated ?? false;
  const name = partner === null ? "" : setup.candidates[partner].name;
  const effect = verb !== "swap" ? verb : move?.add === candidate ? "swapIn" : "swapOut";
  return rich(`builder.move.effects.${effect}`, {
    size: change === 0 ? "none" : isEstimated ? "about" : "exact",
    change: formatChange(change, isEstimated),
    name: (
      <span title={name}>
        <Name>{name}</Name>
      </span>
    ),
    b: (text) => <strong className={`tabular-nums ${colour}`}>{text}</strong>,
  });
}

function MoveButton({ setup, appraising, candidate, hint, onMove }: RowProps & { hint: Hint }): ReactNode {
  const isHydrated = useHydrated();
  const { verb, move } = hint;
  const { id, name } = setup.candidates[candidate];
  // While new figures are on their way the button stays, so that it keeps the focus.
  if (!move && (hint.isBlocked || !appraising.isStale)) return null;
  const isWaiting = !move || (verb === "swap" && appraising.isStale);
  const ids = [move?.add, move?.remove].map((one) => (one === undefined ? "" : setup.candidates[one].id));
  return (
    <Button
      type={isHydrated ? "button" : "submit"}
      name="do"
      value={`move ${ids.join()}`}
      variant="secondary"
      small
      className="min-w-20  shrink-0 aria-disabled:cursor-wait aria-disabled:border-edge aria-disabled:text-muted"
      aria-label={t(`builder.move.buttonNames.${verb}`, { name })}
      aria-describedby={`hint-${id}`}
      aria-disabled={isWaiting || undefined}
      onClick={() => isWaiting || onMove(move)}
    >
      {t(`builder.move.buttons.${verb}`)}
    </Button>
  );
}
