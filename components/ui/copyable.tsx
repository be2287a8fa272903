"use client";

import { useRef, useState, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { useHydrated } from "./use-hydrated.ts";

const FEEDBACK_MS = 3000;

/** A hash, link or command. `label` finishes the button's name: "Copy the fingerprint". */
export function Copyable({ text, label }: { text: string; label: string }): ReactNode {
  const code = useRef<HTMLElement>(null);
  const [feedback, setFeedback] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setFeedback("Copied");
    } catch {
      // Browsers offer no clipboard over plain HTTP.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setFeedback("Selected");
    }
    setTimeout(() => setFeedback(""), FEEDBACK_MS);
  }

  return (
    <div className="flex items-start gap-3 rounded-md border bg-sunken p-2 pl-3">
      <pre className="min-w-0 grow py-1.5 text-xs leading-normal wrap-anywhere whitespace-pre-wrap" dir="ltr">
        <code ref={code}>{text}</code>
      </pre>
      {useHydrated() && (
        <Button type="button" variant="secondary" small className="shrink-0" onClick={copy}>
          <span aria-live="polite">{feedback || "Copy"}</span>
          <span className="sr-only"> {label}</span>
        </Button>
      )}
    </div>
  );
}
