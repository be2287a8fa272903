import { useRef, type ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { formatQGap } from "@/components/ui/format-q.ts";
import { formatNumber, formatPercent } from "@/components/ui/format.ts";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import { type MessageKey, t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import type { Outcome } from "./form-state.ts";
import { formatMegabytes } from "./format-megabytes.ts";
import type { Picks } from "./picks.ts";
import type { Setup } from "./setup.ts";
import type { SolverProgress } from "./solver-messages.ts";
import type { Solver, SolverTask } from "./use-solver.ts";

interface SolverControlsProps {
  setup: Setup;
  picks: Picks;
  solver: Solver;
  onChange(picks: Picks): void;
}

const NAMES_TOLD = 3;

export function SolverControls({ setup, picks, solver, onChange }: SolverControlsProps): ReactNode {
  const isHydrated = useHydrated();
  const improveButton = useRef<HTMLButtonElement>(null);
  const { state } = solver;
  const running = state && "running" in state ? state : null;
  const outcome = state && "outcome" in state ? state.outcome : null;
  // A button turns into its own stop button, so that the focus stays on it.
  const press = (task: SolverTask): void => (running?.running === task ? solver.stop() : solver.start(task, picks));
  return (
    <div>
      <div className="grid gap-2">
        <Button
          ref={improveButton}
          type={isHydrated ? "button" : "submit"}
          name="do"
          value="improve"
          variant="secondary"
          onClick={() => press("improve")}
        >
          {running?.running === "improve" ? t("builder.solver.stopImprovingButton") : t("builder.solver.improveButton")}
        </Button>
        <Button
          type="button"
          variant="secondary"
          className="noscript:hidden"
          disabled={!isHydrated}
          onClick={() => press("search")}
        >
          {running?.running === "search"
            ? t("builder.solver.stopSearchButton")
            : setup.isLarge
              ? t("builder.solver.downloadAndSearchButton", { size: formatMegabytes(setup.downloadBytes) })
              : t("builder.solver.searchButton")}
        </Button>
      </div>
      {!state && (
        <p className="mt-2 text-xs text-muted">
          {rich("builder.solver.explanation", { search: (text) => <span className="noscript:hidden">{text}</span> })}
        </p>
      )}
      {running && <Working setup={setup} progress={running.progress} />}
      <div role="status" className="text-sm *:mt-2">
        {running && <p className="sr-only">{t("builder.solver.working")}</p>}
        {state && "error" in state && <Notice tone="bad">{state.error}</Notice>}
        {outcome && (
          <Notice tone="neutral">
            <p>
              {conclusionOf(outcome)} <Changes setup={setup} outcome={outcome} />{" "}
              {setup.isLarge && outcome.kind === "improved" && `${t("builder.solver.tryAgain")} `}
              {isHydrated && hasChanged(outcome) && (
                <button
                  type="button"
                  className="cursor-pointer text-accent underline"
                  onClick={() => {
                    onChange(outcome.before);
                    improveButton.current?.focus();
                  }}
                >
                  {t("builder.solver.undoButton")}
                </button>
              )}
            </p>
          </Notice>
        )}
      </div>
    </div>
  );
}

function Working({ setup, progress }: { setup: Setup; progress: SolverProgress | undefined }): ReactNode {
  let [share, text]: [number | undefined, string] = [undefined, t("builder.solver.looking")];
  if (progress && "settledShare" in progress) {
    share = progress.settledShare;
    text = t("builder.solver.progress", {
      share: formatPercent(share),
      seconds: Math.round(progress.seconds),
      q: formatNumber(progress.q),
      ceiling: formatQGap(progress.upperBound, "0", { roundUp: true }),
    });
  } else if (progress && progress.downloadedBytes < setup.downloadBytes) {
    share = progress.downloadedBytes / setup.downloadBytes;
    text = t("builder.solver.downloading", { share: formatPercent(share) });
  }
  return (
    <div className="mt-2 text-sm text-muted tabular-nums">
      <progress
        value={share}
        aria-label={t("builder.solver.progressLabel")}
        className="mb-1.5 block h-2 w-full overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent indeterminate:opacity-40"
      />
      <p>{text}</p>
    </div>
  );
}

const hasChanged = ({ before, after }: Outcome): boolean => before.chosen.join() !== after.join();

function conclusionOf(outcome: Outcome): string {
  if (outcome.kind === "stopped") return t("builder.solver.stopped");
  if (outcome.kind === "improved")
    return hasChanged(outcome) ? t("builder.solver.improved") : t("builder.solver.noSwap");
  return t(outcome.before.pinned.length > 0 ? "builder.solver.bestWithKept" : "builder.solver.best");
}

function Changes({ setup, outcome: { before, after } }: { setup: Setup; outcome: Outcome }): ReactNode {
  const side = (key: MessageKey, from: WinnerSet, notIn: WinnerSet): ReactNode => {
    const names = from.filter((one) => !notIn.includes(one)).map((one) => setup.candidates[one].name);
    return names.length > 0 && rich(key, { names: <NameList names={names} layout="inline" limit={NAMES_TOLD} /> });
  };
  return (
    <>
      {side("builder.solver.cameIn", after, before.chosen)} {side("builder.solver.wentOut", before.chosen, after)}
    </>
  );
}
