import { useActionState, useEffect, useState, type KeyboardEvent, type ReactNode, type SubmitEvent } from "react";
import { comparePath } from "@/components/frame/links.ts";
import { submissionPath } from "@/components/propose/submission/entered.ts";
import { SubmittedNotice } from "@/components/propose/submission/submitted-notice.tsx";
import { Button } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { FieldNotes, TextField } from "@/components/ui/fields.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import type { Appraisal } from "./appraisal.ts";
import "./builder.css";
import { Calculator } from "./calculator.ts";
import { CandidateList } from "./candidate-list.tsx";
import { ChosenList } from "./chosen-list.tsx";
import type { BuilderActions } from "./form-state.ts";
import { afterMove, builderPath, idsOf, type Picks } from "./picks.ts";
import { QuotaList } from "./quota-list.tsx";
import { ScoreBar, Scoreboard } from "./scoreboard.tsx";
import type { Setup } from "./setup.ts";
import { SolverControls } from "./solver-controls.tsx";
import { StartingPoints } from "./starting-points.tsx";
import { useAppraisal } from "./use-appraisal.ts";
import { useEntry } from "./use-entry.ts";
import { useSolver } from "./use-solver.ts";
import { useSubmitting } from "./use-submitting.ts";

export interface BuilderProps {
  setup: Setup;
  /** Of the picks in the page's address. */
  appraisal: Appraisal | null;
  actions: BuilderActions;
  /** The site's public address. */
  origin: string;
}

/** Enter submits only from the name, and never from the search box or a tick box. */
function ignoreStrayEnter(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key === "Enter" && target instanceof HTMLInputElement && target.name !== "name") event.preventDefault();
}

export function Builder({ setup, appraisal, actions, origin }: BuilderProps): ReactNode {
  const { slug, rules, record, whyClosed } = setup;
  const isHydrated = useHydrated();
  // The answer to a form that was sent without JavaScript.
  const [sent, formAction] = useActionState(actions.send, null);
  const { picks, name, linkFaults, formRef, setPicks, setName } = useEntry(setup, sent);
  const [calculator] = useState(() => new Calculator(setup, actions.compare));
  const appraising = useAppraisal(calculator, setup, picks, sent ? sent.appraisal : appraisal);
  const solver = useSolver(calculator, rules, sent?.outcome ?? null, setPicks);
  const { errors, isPending, submit } = useSubmitting(slug, actions.send, picks, sent);
  const path = builderPath(setup, picks);
  useEffect(() => () => calculator.close(), [calculator]);

  function change(next: Picks): void {
    solver.cancel();
    setPicks(next);
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    // Until they have hydrated, the other buttons send the form too.
    if (event.nativeEvent.submitter?.getAttribute("value") !== "submit") return;
    solver.cancel();
    const form = new FormData(event.currentTarget);
    // The search box may have taken chosen names out of the list.
    form.set("set", idsOf(setup, picks.chosen).join());
    form.set("do", "submit");
    submit(form);
  }

  const entered = sent?.entered;
  if (entered) {
    return (
      <SubmittedNotice isNew={entered.isNew}>
        {rich("builder.seeReceipt", { link: (text) => <Link href={submissionPath(slug, entered.id)}>{text}</Link> })}
      </SubmittedNotice>
    );
  }

  const isWinnerSet = picks.chosen.length === rules.seats && breachesOf(rules.quotas, picks.chosen).length === 0;
  const score = { setup, picks, appraising };
  const errorAt = (field: string): string | undefined => errors.find((error) => error.field === field)?.message;
  const scoreButton = (
    <Button name="do" value="score" variant="secondary" className="hidden shrink-0 noscript:inline-flex">
      {t("builder.scoreButton")}
    </Button>
  );
  return (
    <form ref={formRef} action={formAction} onSubmit={onSubmit} onKeyDown={ignoreStrayEnter} autoComplete="off">
      <input type="hidden" name="slug" value={slug} />
      <ErrorSummary errors={errors} />
      {linkFaults.length > 0 && (
        <Notice tone="warn" title={t("builder.linkFaultsTitle")} className="mb-6 wrap-anywhere">
          <p>{linkFaults.join(" ")}</p>
        </Notice>
      )}
      <div className="grid gap-x-10 gap-y-8 lg:grid-cols-[minmax(0,1fr)_21rem]">
        <section id="picks" tabIndex={-1} className="min-w-0 space-y-3 outline-none">
          <div className="flex flex-wrap items-center justify-between gap-3">
            <h2>{t("builder.pickHeading", { count: rules.seats })}</h2>
            {/* As the form's first button, this is what Enter presses without JavaScript. */}
            {!isHydrated && scoreButton}
            <a href="#your-set" className="sr-only text-sm focus:not-sr-only">
              {t("builder.skipToSet")}
            </a>
          </div>
          <FieldNotes id="picks" error={errorAt("picks")} />
          <StartingPoints setup={setup} onChange={change} />
          <QuotaList setup={setup} picks={picks} />
          <div>
            <CandidateList {...score} onMove={(move) => change(afterMove(rules, picks, move))} />
            <ScoreBar {...score}>
              {!isHydrated && scoreButton}
              {/* It leads past the name, which cannot be added later, and first to any fault of the set. */}
              {!whyClosed && (
                <a
                  href={isWinnerSet ? "#submit-set" : "#your-set"}
                  className="button button-primary shrink-0 noscript:hidden"
                >
                  {t("builder.continueButton")}
                </a>
              )}
              {whyClosed && <p className="w-28 shrink-0 text-sm font-semibold">{t("builder.cannotSubmit")}</p>}
            </ScoreBar>
          </div>
        </section>

        <section
          id="your-set"
          tabIndex={-1}
          aria-labelledby="your-set-title"
          className="min-w-0 space-y-4 self-start rounded-lg border bg-surface p-4 lg:sticky lg:top-3 lg:max-h-[calc(100dvh-1.5rem)] lg:overflow-y-auto"
        >
          <div>
            <h2 id="your-set-title" className="text-base font-semibold tracking-normal text-muted">
              {t("builder.yourSet", { count: picks.chosen.length, seats: rules.seats })}
            </h2>
            <Scoreboard {...score} />
          </div>
          {!isHydrated && scoreButton}
          <ChosenList setup={setup} picks={picks} onChange={change} />
          <SolverControls setup={setup} picks={picks} solver={solver} onChange={change} />
          <div role="status" className="empty:hidden">
            {whyClosed && (
              <Notice tone="warn" className="text-sm">
                <p>{whyClosed}</p>
              </Notice>
            )}
          </div>
          {!whyClosed && (
            <div id="submit-set" tabIndex={-1} className="space-y-3 border-t pt-3 text-sm outline-none">
              <TextField
                name="name"
                label={t("builder.nameLabel")}
                hint={t("builder.nameHint")}
                autoComplete="nickname"
                value={name}
                onChange={({ target }) => setName(target.value)}
                error={errorAt("name")}
              />
              <Button name="do" value="submit" className="w-full text-base">
                {isPending ? t("builder.sending") : t("builder.submitButton")}
              </Button>
            </div>
          )}
          <div className="text-sm">
            <Details summary={t("builder.share")}>
              <Copyable text={origin + path} label={t("builder.copyLinkButton")} />
            </Details>
            {isWinnerSet && picks.chosen.join() !== record.winners.join() && (
              <Link href={comparePath(setup, record.winners, picks.chosen)} className="inline-block py-1">
                {t("builder.compareLink")}
              </Link>
            )}
          </div>
        </section>
      </div>
    </form>
  );
}
