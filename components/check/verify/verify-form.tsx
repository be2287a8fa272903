"use client";

import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { SelectField, TextField } from "@/components/ui/fields.tsx";
import { t } from "@/lib/language/translate.ts";
import { FilePicker } from "./file-picker.tsx";
import { startSiteWorker } from "./run-verifier.ts";
import { VerifyPanel } from "./verify-panel.tsx";

/** Verifies the election or the announcement at an address of this site, such as "/e/council-2030". */
export function VerifyForm({ address }: { address: string }): ReactNode {
  const action = address.startsWith("/a/") ? t("check.form.contestsButton") : t("check.form.electionButton");
  return (
    <VerifyPanel startWorker={startSiteWorker} action={action} missing={t("check.errors.noElection")} subject={address}>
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
    <VerifyPanel startWorker={startSiteWorker} action={t("check.form.button")} missing={t("check.errors.noElection")}>
      <SelectField name="election" label={t("check.form.whichLabel")} defaultValue="">
        <option value="">{choices.length > 0 ? t("check.form.choose") : t("check.form.noneListed")}</option>
        {choices.map(({ address, label }) => (
          <option key={address} value={address}>
            {label}
          </option>
        ))}
      </SelectField>
      <TextField
        name="address"
        label={t("check.form.addressLabel")}
        dir="ltr"
        inputMode="url"
        autoComplete="off"
        spellCheck={false}
      />
      <Details summary={t("check.form.useFile")}>
        <FilePicker />
      </Details>
    </VerifyPanel>
  );
}
