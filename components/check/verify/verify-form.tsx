"use client";

import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { SelectField, TextField } from "@/components/ui/fields.tsx";
import { FilePicker } from "./file-picker.tsx";
import { startSiteWorker } from "./run-verifier.ts";
import { VerifyPanel } from "./verify-panel.tsx";

const MISSING = "Choose an election, or paste its address.";

/** Verifies the election or the announcement at an address of this site, such as "/e/council-2030". */
export function VerifyForm({ address }: { address: string }): ReactNode {
  const action = address.startsWith("/a/") ? "Verify every contest" : "Verify this election";
  return (
    <VerifyPanel startWorker={startSiteWorker} action={action} missing={MISSING} subject={address}>
      <input type="hidden" name="election" value={address} />
    </VerifyPanel>
  );
}

export interface Choice {
  readonly address: string;
  readonly label: string;
}

/** For a visitor who has yet to say which election. */
export function ChooseAndVerifyForm({ choices }: { choices: readonly Choice[] }): ReactNode {
  return (
    <VerifyPanel startWorker={startSiteWorker} action="Verify" missing={MISSING}>
      <SelectField name="election" label="Which election?" defaultValue="">
        <option value="">{choices.length > 0 ? "Choose one" : "None is listed on this site"}</option>
        {choices.map(({ address, label }) => (
          <option key={address} value={address}>
            {label}
          </option>
        ))}
      </SelectField>
      <TextField name="address" label="Or paste its address" inputMode="url" autoComplete="off" spellCheck={false} />
      <Details summary="Use a downloaded file instead, from this site or another">
        <FilePicker />
      </Details>
    </VerifyPanel>
  );
}
