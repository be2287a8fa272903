// The page of /count, and of count.html.
import { useState, type ChangeEvent, type ReactNode, type SubmitEvent } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { TextAreaField, TextField } from "@/components/ui/fields.tsx";
import { formatPercent } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { LIMITS } from "@/lib/ballots/limits.ts";
import { t } from "@/lib/language/translate.ts";
import { CountResult } from "./count-result.tsx";
import type { Source } from "./messages.ts";
import { type Counting, useCount } from "./use-count.ts";
import { WhatWasRead } from "./what-was-read.tsx";

function Ballots({ onChosen }: { onChosen: (file: File) => void }): ReactNode {
  const [cells, setCells] = useState("");
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    if (target.files?.[0]) onChosen(target.files[0]);
    // So that a corrected file of the same name counts as a change.
    target.value = "";
  }
  if (!useHydrated()) return <p>{t("counter.needsScript")}</p>;
  return (
    <div className="space-y-2">
      <TextField
        type="file"
        name="ballots"
        label={t("counter.fileLabel")}
        hint={t("counter.fileHint")}
        className="cursor-pointer border-dashed px-6 py-10 text-transparent"
        onChange={choose}
      />
      <Details summary={t("counter.paste")}>
        <TextAreaField
          name="cells"
          label={t("counter.cellsLabel")}
          hint={t("counter.cellsHint")}
          rows={8}
          value={cells}
          onChange={({ target }) => setCells(target.value)}
        />
        <Button onClick={() => onChosen(new File([cells], t("counter.pastedFileName")))}>
          {t("counter.readCellsButton")}
        </Button>
      </Details>
    </div>
  );
}

function Seats({ counting: { busy, result, settledShare = 0, count, stop } }: { counting: Counting }): ReactNode {
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!busy) count(Number(new FormData(event.currentTarget).get("seats")));
  }
  return (
    <form onSubmit={submit} className="space-y-4">
      <TextField
        type="number"
        name="seats"
        label={t("counter.seatsLabel")}
        min={1}
        max={LIMITS.seats}
        required
        className="max-w-32"
      />
      <ButtonRow>
        <Button aria-disabled={busy !== undefined}>{t("counter.countButton")}</Button>
        {busy && (
          <Button type="button" variant="secondary" onClick={stop}>
            {t("counter.stopButton")}
          </Button>
        )}
      </ButtonRow>
      <p role="status" className="text-muted empty:hidden">
        {busy &&
          (result ? t("counter.findingMargins") : t("counter.searching", { share: formatPercent(settledShare) }))}
      </p>
    </form>
  );
}

export function Counter({ startWorker, caption }: { startWorker: () => Worker; caption?: string }): ReactNode {
  const counting = useCount(startWorker);
  const { busy, reading, result, fault } = counting;
  const [source, setSource] = useState<Source>();
  // An answer that the reader has not had yet must not stand beside a count that ignores it.
  const [isChanged, setChanged] = useState(false);

  function read(next: Source): void {
    setSource(next);
    setChanged(false);
    counting.read(next);
  }
  function change(next: Source): void {
    setSource(next);
    setChanged(true);
  }

  return (
    <div className="max-w-3xl">
      <PageHeader caption={caption} title={t("counter.title")} lead={t("counter.lead")} />
      <Notice title={t("counter.certifiesNothingTitle")} className="mb-8">
        <p>{t("counter.certifiesNothing")}</p>
      </Notice>
      <Ballots onChosen={(file) => read({ file, overrides: {}, list: "" })} />
      <p role="status" className="mt-4 text-muted empty:hidden">
        {busy === "reading" && t("counter.reading")}
      </p>
      {source && reading && (
        <Section title={"question" in reading ? t("counter.questionHeading") : t("counter.candidatesHeading")}>
          <WhatWasRead source={source} reading={reading} isChanged={isChanged} onChange={change} onRead={read} />
          {"summary" in reading && !isChanged && <Seats counting={counting} />}
        </Section>
      )}
      <div className="mt-6 empty:hidden">{fault && <ErrorSummary errors={[{ message: fault }]} />}</div>
      {result && !isChanged && <CountResult {...result} />}
    </div>
  );
}
