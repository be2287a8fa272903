"use client";

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { TextField } from "@/components/ui/fields.tsx";
import { t } from "@/lib/language/translate.ts";

/** A file input that also takes a file dropped anywhere on the page, where a near miss would leave the page. */
export function FilePicker(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [dragging, setDragging] = useState(false);

  const onDrag = useEffectEvent((event: DragEvent) => {
    const forAnotherInput = event.target instanceof HTMLInputElement && event.target !== input.current;
    const isOurs = !forAnotherInput && event.dataTransfer?.types.includes("Files") === true;
    setDragging(isOurs && event.type === "dragover");
    if (!isOurs) return;
    event.preventDefault();
    const file = event.dataTransfer?.files.item(0);
    if (event.type !== "drop" || !file || !input.current) return;
    const only = new DataTransfer();
    only.items.add(file);
    input.current.files = only.files;
    input.current.closest("details")?.setAttribute("open", "");
    input.current.dispatchEvent(new Event("input", { bubbles: true }));
    input.current.form?.requestSubmit();
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return (
    <div
      className={`max-w-measure rounded-lg border-2 border-dashed p-4 sm:p-8 ${dragging ? "border-accent bg-accent-soft" : "border-edge"}`}
    >
      <TextField
        ref={input}
        name="bundle"
        type="file"
        accept=".zip,application/zip,.json,application/json"
        label={t("check.form.fileLabel")}
        hint={t("check.form.fileHint")}
      />
    </div>
  );
}
