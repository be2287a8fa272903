"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ChangeEvent, type ReactNode } from "react";
import { ErrorSummary, type FormError } from "@/components/ui/error-summary.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { Count } from "@/lib/announcements/count/review.ts";
import { isInputError } from "@/lib/ballots/input-error.ts";
import type { FormAction } from "../form-state.ts";
import { Form } from "../form.tsx";
import { UploadProgress } from "./progress.tsx";
import { sendFile, type Held } from "./send-file.ts";
import { nameOf, UploadCard, type CountProps } from "./upload-card.tsx";

/** By upload. It outlasts a visit to the rules, after which a file may have to be read again. */
let heldInTab: Readonly<Record<string, Held>> = {};

interface UploaderProps extends CountProps {
  /** The count's `slug` or `plan`. With neither, the first file begins a plan, which may say what it `replaces`. */
  count: Record<string, string>;
  uploads: Count["uploads"];
  remove: FormAction;
}

/** Each file goes up by itself, so that one can be answered for, or removed, without the others. */
export function Uploader({ count, uploads, remove, ...props }: UploaderProps): ReactNode {
  const router = useRouter();
  const [held, setHeld] = useState(heldInTab);
  const [errors, setErrors] = useState<FormError[]>([]);
  const [sending, setSending] = useState<{ share: number; abort: AbortController }>();
  const [isRedrawing, redraw] = useTransition();
  const isHydrated = useHydrated();
  const isBusy = sending !== undefined || isRedrawing;
  const hold = (id: string, one: Held): void => setHeld((heldInTab = { ...heldInTab, [id]: one }));

  async function send(batch: readonly Held[]): Promise<void> {
    if (isBusy) return;
    const abort = new AbortController();
    const faults: FormError[] = [];
    let begun: string | undefined;
    setErrors([]);
    for (const one of batch) {
      if (abort.signal.aborted) break;
      setSending({ share: 0, abort });
      try {
        const url = `/commission/count/files?${new URLSearchParams(begun ? { plan: begun } : count)}`;
        const { uploadId, planId, rows } = await sendFile(url, one, abort.signal, (share) =>
          setSending({ share, abort }),
        );
        hold(uploadId, { ...one, rows });
        begun ??= planId;
      } catch (error) {
        if (!isInputError(error)) throw error;
        for (const line of new Set([error.message, ...error.details])) {
          faults.push({ field: "ballots", message: `${one.file.name}: ${line}` });
        }
      }
    }
    setErrors(faults);
    setSending(undefined);
    // Leaving the page would hide that a file did not get in.
    if (begun && faults.length > 0) alert(faults.map(({ message }) => message).join("\n"));
    redraw(() => (begun ? router.push(`/commission/plans/${begun}`) : router.refresh()));
  }

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    void send([...(target.files ?? [])].map((file) => ({ file, overrides: {} })));
    // So that a corrected file of the same name counts as a change.
    target.value = "";
  }

  return (
    <div className="space-y-4">
      <ErrorSummary errors={errors} />
      <noscript>
        <Notice tone="warn">Uploading needs JavaScript. A program can upload through the API instead.</Notice>
      </noscript>
      <TextField
        type="file"
        multiple
        name="ballots"
        label="Ballot files"
        hint="Choose them, or drop them on this box. The site keeps the scores, enough to notice a repeated file, and any open question, which may quote cells."
        className="cursor-pointer border-dashed px-6 py-10"
        disabled={!isHydrated || isBusy}
        onChange={choose}
      />
      {isBusy && <UploadProgress share={sending?.share ?? 1} onCancel={() => sending?.abort.abort()} />}
      {uploads.length > 0 && (
        <ul id="questions" aria-label="Files read" className="max-w-3xl border-t">
          {uploads.map((upload) => (
            <UploadCard
              key={upload.id}
              {...props}
              upload={upload}
              held={held[upload.id]}
              onChange={(one) => hold(upload.id, one)}
              onSend={(one) => send([one])}
            >
              <Form
                action={remove}
                submit={
                  <span>
                    Remove<span className="sr-only"> {nameOf(upload)}</span>
                  </span>
                }
                variant="secondary"
                small
                hidden={{ ...count, id: upload.id }}
              />
            </UploadCard>
          ))}
        </ul>
      )}
    </div>
  );
}
