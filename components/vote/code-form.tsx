"use client";

import { useState, type ReactNode, type SubmitEvent } from "react";
import { Button } from "@/components/ui/button.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { readCode } from "@/lib/envelopes/code.ts";
import { t } from "@/lib/language/translate.ts";
import { troubleWith } from "./trouble.ts";

interface CodeFormProps {
  submit: string;
  /** From a link, or from before a reload. */
  given?: string;
  trouble?: string;
  onCode: (code: string) => Promise<void>;
  children?: ReactNode;
}

export function CodeForm({ submit, given = "", trouble, onCode, children }: CodeFormProps): ReactNode {
  const [typed, setTyped] = useState(given);
  const [error, setError] = useState(trouble);
  const [isBusy, setBusy] = useState(false);

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const code = readCode(typed);
    if (!code) return setError(t("vote.code.malformed"));
    setError(undefined);
    setBusy(true);
    await onCode(code).catch((failure: unknown) => setError(troubleWith(failure)));
    setBusy(false);
  }

  return (
    <form onSubmit={send} className="space-y-5" noValidate>
      <ErrorSummary errors={error ? [{ message: error, field: "code" }] : []} />
      {/* It has no name, so that the browser neither sends nor remembers it. */}
      <TextField
        name=""
        id="code"
        label={t("vote.code.label")}
        hint={t("vote.code.hint")}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        aria-invalid={error ? true : undefined}
        dir="ltr"
        autoComplete="off"
        autoCapitalize="characters"
        autoCorrect="off"
        spellCheck={false}
        className="max-w-sm font-mono"
      />
      {children}
      <Button aria-disabled={isBusy} className={isBusy ? "cursor-wait opacity-80" : ""}>
        {submit}
      </Button>
    </form>
  );
}
