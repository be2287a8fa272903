"use client";

import { useRef, useState, type ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";
import { Button } from "./button.tsx";
import { useHydrated } from "./use-hydrated.ts";

const FEEDBACK_MS = 3000;

/** A hash, link or command. `label` is the button's whole name: "Copy the fingerprint". */
export function Copyable({ text, label }: { text: string; label: string }): ReactNode {
  const code = useRef<HTMLElement>(null);
  const [feedback, setFeedback] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setFeedback(t("ui.copied"));
    } catch {
      // Browsers offer no clipboard over plain HTTP.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setFeedback(t("ui.selectedForCopying"));
    }
    setTimeout(() => setFeedback(""), FEEDBACK_MS);
  }

  return (
    <div className="flex items-start gap-3 rounded-md border bg-sunken p-2 ps-3">
      <pre className="min-w-0 grow py-1.5 text-xs leading-normal wrap-anywhere whitespace-pre-wrap" dir="ltr">
        <code ref={code}>{text}</code>
      </pre>
      {useHydrated() && (
        <Button
          type="button"
          variant="secondary"
          small
          className="shrink-0"
          aria-label={feedback ? undefined : label}
          onClick={copy}
        >
          <span aria-live="polite">{feedback || t("ui.copyButton")}</span>
        </Button>
      )}
    </div>
  );
}
