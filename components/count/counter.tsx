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
  if (!useHydrated()) return <p>The count runs on your own device, and needs JavaScript.</p>;
  return (
    <div className="space-y-2">
      <TextField
        type="file"
        name="ballots"
        label="Ballot file"
        hint="Choose it, or drop it on this box: a spreadsheet, or the export of a form or a voting tool, with scores or ticks."
        className="cursor-pointer border-dashed px-6 py-10 text-transparent"
        onChange={choose}
      />
      <Details summary="Paste cells instead">
        <TextAreaField
          name="cells"
          label="Cells from a spreadsheet"
          hint="The candidates’ names in the first row, and then a row for each voter."
          rows={8}
          value={cells}
          onChange={({ target }) => setCells(target.value)}
        />
        <Button onClick={() => onChosen(new File([cells], "Pasted cells"))}>Read these cells</Button>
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
      <TextField type="number" name="seats" label="Number of seats" min={1} required className="max-w-32" />
      <ButtonRow>
        <Button aria-disabled={busy !== undefined}>These are the candidates: count</Button>
        {busy && (
          <Button type="button" variant="secondary" onClick={stop}>
            Stop, and show the best so far
          </Button>
        )}
      </ButtonRow>
      <p role="status" className="text-muted empty:hidden">
        {busy &&
          (result
            ? "Working out how close it was…"
            : `Searching. ${formatPercent(settledShare)} of all sets are settled.`)}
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
      <PageHeader
        caption={caption}
        title="Count a file"
        lead="See whom this method would elect from your own ballots. You need no account, and nothing leaves your device."
      />
      <Notice title="This count certifies nothing" className="mb-8">
        <p>
          Nothing is published, signed or kept. For a result that others can check, a commission publishes the ballots.
        </p>
      </Notice>
      <Ballots onChosen={(file) => read({ file, overrides: {}, list: "" })} />
      <p role="status" className="mt-4 text-muted empty:hidden">
        {busy === "reading" && "Reading the ballots…"}
      </p>
      {source && reading && (
        <Section title={"question" in reading ? "Before it can be counted" : "Check the candidates"}>
          <WhatWasRead source={source} reading={reading} isChanged={isChanged} onChange={change} onRead={read} />
          {"summary" in reading && !isChanged && <Seats counting={counting} />}
        </Section>
      )}
      <div className="mt-6 empty:hidden">{fault && <ErrorSummary errors={[{ message: fault }]} />}</div>
      {result && !isChanged && <CountResult {...result} />}
    </div>
  );
}
