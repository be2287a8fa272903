"use client";

import { useState, type ReactNode } from "react";
import { FieldNotes } from "@/components/ui/fields.tsx";
import { plural } from "@/components/ui/format.ts";
import { useRememberedState } from "@/components/ui/use-form-memory.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { nameKey } from "@/lib/ballots/names.ts";
import { listed, quoted } from "@/lib/ballots/wording.ts";
import type { CandidateRow } from "@/lib/commissions/forms/candidate-rows.ts";
import type { QuotaOption } from "@/lib/quality/rules.ts";
import { FoldedInputs, useFieldError } from "../inputs.tsx";
import { QuotaInputs } from "../rules/quota-inputs.tsx";
import { CandidateTable } from "./candidate-table.tsx";
import { readContests } from "./read-list.ts";
import { SpreadsheetPicker } from "./spreadsheet-picker.tsx";

interface FileCandidatesProps {
  saved: readonly CandidateRow[];
  quotas: readonly QuotaOption[] | undefined;
}

/** The candidates of a ballot file, and the quotas on their groups. */
export function FileCandidates({ saved, quotas }: FileCandidatesProps): ReactNode {
  const [rows, setRows] = useRememberedState("candidates", () => saved);
  const [startsOpen] = useState(rows !== saved || saved.some(({ groups, standing }) => groups || standing));
  const error = useFieldError("candidates");

  async function takeGroups(file: File): Promise<string> {
    const given = (await readContests(file)).flatMap(({ candidates }) => candidates);
    const known = new Set(rows.map(({ name }) => nameKey(name)));
    const strangers = given.filter(({ name }) => !known.has(nameKey(name))).map(({ name }) => quoted(name));
    if (strangers.length > 0) {
      throw new InputError(`The table below has no ${listed(strangers)}. Correct the spelling here or in the file.`);
    }
    const byName = new Map(given.map((candidate) => [nameKey(candidate.name), candidate]));
    setRows(rows.map((row) => ({ ...row, ...byName.get(nameKey(row.name)), name: row.name })));
    const missing = rows.filter(({ name }) => !byName.has(nameKey(name))).map(({ name }) => quoted(name));
    return `Filled in ${plural(byName.size, "candidate")}.${missing.length > 0 ? ` The file lacks ${listed(missing)}.` : ""}`;
  }

  return (
    <>
      <FoldedInputs
        summary="Rename candidates, give them groups, or mark one as withdrawn"
        fields={["candidates"]}
        open={startsOpen}
      >
        <div id="candidates" className="space-y-4">
          <FieldNotes id="candidates" error={error} />
          <SpreadsheetPicker
            label="Take groups from a spreadsheet (optional)"
            hint="It needs a column headed “name”. Each other column, such as Employer, is a kind of group."
            onFile={takeGroups}
          />
          <CandidateTable
            id="candidates"
            caption="Candidates"
            rows={rows}
            onChange={setRows}
            namesInFile={saved.map(({ name }) => name)}
          />
        </div>
      </FoldedInputs>
      <input type="hidden" name="candidates" value={JSON.stringify(rows)} />
      <QuotaInputs quotas={quotas} candidates={rows} />
    </>
  );
}
