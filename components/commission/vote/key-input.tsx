"use client";

import { useState, type ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { MOST_KEY_FILE_BYTES, readBoxKey, type BoxKey } from "@/lib/envelopes/box-key.ts";
import { problemText } from "../signing/key-file.ts";

const SECRET_LENGTH = 74;

interface KeyInputProps {
  label: string;
  error?: string;
  onKey: (key: BoxKey) => void;
}

/** Its controls have no names, so the key is neither sent nor remembered. */
export function KeyInput({ label, error, onKey }: KeyInputProps): ReactNode {
  const [problem, setProblem] = useState<{ file?: string; typed?: string }>({});

  async function read(from: keyof typeof problem, text: string): Promise<void> {
    try {
      onKey(await readBoxKey(text));
      setProblem({});
    } catch (failure) {
      setProblem({ [from]: problemText(failure) });
    }
  }

  return (
    <div className="space-y-2">
      <TextField
        type="file"
        name=""
        id="boxKey"
        label={label}
        hint="It stays on your computer."
        error={problem.file ?? error}
        onChange={async ({ target }) => {
          const file = target.files?.[0];
          if (file) await read("file", await file.slice(0, MOST_KEY_FILE_BYTES).text());
          // So that choosing the same file again counts as a change.
          target.value = "";
        }}
      />
      <Details summary="Type it from the printed sheet">
        <TextField
          name=""
          id="typedKey"
          label="The box key"
          hint="It starts with AGE-SECRET-KEY-1. Spaces do not matter."
          error={problem.typed}
          autoComplete="off"
          spellCheck={false}
          className="font-mono"
          onChange={({ target: { value } }) => value.replace(/\s/g, "").length >= SECRET_LENGTH && read("typed", value)}
          onBlur={({ target: { value } }) =>
            value.replace(/\s/g, "").length % SECRET_LENGTH > 0 && read("typed", value)
          }
        />
      </Details>
    </div>
  );
}
