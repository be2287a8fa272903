"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import { TextField } from "@/components/ui/fields.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { listProblem } from "./read-list.ts";

/** The browser reads the file, so the control has no name and the file is never sent. `onFile` says what it took. */
export function SpreadsheetPicker({ onFile }: { onFile: (file: File) => Promise<string> }): ReactNode {
  const [outcome, setOutcome] = useState<{ done?: string; error?: string }>({});

  async function read({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    try {
      setOutcome({ done: await onFile(file) });
    } catch (error) {
      setOutcome({ error: listProblem(error) });
    }
    // So that a corrected file of the same name counts as a change.
    target.value = "";
  }

  return (
    <div className="space-y-2">
      <TextField
        type="file"
        name=""
        id="spreadsheet"
        label="Spreadsheet of candidates (optional)"
        hint="Excel or CSV."
        error={outcome.error}
        disabled={!useHydrated()}
        onChange={read}
      />
      <p role="status" className="max-w-measure font-semibold wrap-anywhere text-good">
        {outcome.done}
        {outcome.error && <span className="sr-only">The file was not read.</span>}
      </p>
    </div>
  );
}
