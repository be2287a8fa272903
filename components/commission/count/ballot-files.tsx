"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ChangeEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { ErrorSummary, type FormError } from "@/components/ui/error-summary.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { Count } from "@/lib/announcements/count/review.ts";
import { LIMITS } from "@/lib/ballots/limits.ts";
import type { FileAnswer } from "@/lib/readers/contests/matching.ts";
import type { FormAction } from "../form-state.ts";
import { Form } from "../form.tsx";
import { ContestQuestion } from "../upload/contest-question.tsx";
import { UploadProgress } from "../upload/progress.tsx";
import { sendFiles } from "../upload/send-files.ts";

type Upload = Count["uploads"][number];

/** The site keeps no file, so this tab holds on to each in order to send it again with answers. */
interface Held {
  readonly file: File;
  readonly answers: readonly FileAnswer[];
}

const nameOf = ({ files }: Upload): string => files.map(({ name }) => name).join(", ");

interface QuestionsProps {
  upload: Upload;
  held: Held | undefined;
  titles: Readonly<Record<string, string>>;
  onAnswer: (held: Held) => void;
  onSend: (held: Held) => void;
}

function Questions({ upload, held, titles, onAnswer, onSend }: QuestionsProps): ReactNode {
  return (
    <div className="max-w-3xl space-y-4">
      {upload.questions.map((question, index) => (
        <div key={index} className="space-y-2">
          {question.contest !== null && (
            <h3>
              <Name>{titles[question.contest]}</Name>
            </h3>
          )}
          {held ? (
            <ContestQuestion
              question={question}
              fileName={nameOf(upload)}
              answers={held.answers}
              onChange={(answers) => onAnswer({ ...held, answers })}
            />
          ) : (
            <p className="wrap-anywhere">{question.message}</p>
          )}
        </div>
      ))}
      {held ? (
        <Button type="button" onClick={() => onSend(held)}>
          <span>
            Read <Name>{nameOf(upload)}</Name> again
          </span>
        </Button>
      ) : (
        <Notice>
          <p>
            To answer, choose <Name>{nameOf(upload)}</Name> again above. The site does not keep your files.
          </p>
        </Notice>
      )}
    </div>
  );
}

interface BallotFilesProps {
  slug: string;
  uploads: readonly Upload[];
  /** Of the contests, by slug. */
  titles: Readonly<Record<string, string>>;
  remove: FormAction;
}

function FilesRead({ slug, uploads, remove }: Omit<BallotFilesProps, "titles">): ReactNode {
  return (
    <ul aria-label="Files read" className="max-w-measure border-t">
      {uploads.map((upload) => (
        <li key={upload.id} className="flex items-center justify-between gap-4 border-b py-2">
          <p className="min-w-0">
            <strong>
              <Name>{nameOf(upload)}</Name>
            </strong>{" "}
            <span className="text-sm text-muted">
              {upload.questions.length > 0
                ? `raises ${plural(upload.questions.length, "question")}`
                : `has ballots for ${plural(new Set(upload.files.flatMap(({ contests }) => contests)).size, "contest")}`}
            </span>
          </p>
          <Form
            action={remove}
            submit={
              <span>
                Remove<span className="sr-only"> {nameOf(upload)}</span>
              </span>
            }
            variant="secondary"
            small
            hidden={{ slug, id: upload.id }}
          />
        </li>
      ))}
    </ul>
  );
}

/** Each file goes up by itself, so that one can be answered for, or removed, without the others. */
export function BallotFiles({ slug, uploads, titles, remove }: BallotFilesProps): ReactNode {
  const router = useRouter();
  const [held, setHeld] = useState<Readonly<Record<string, Held>>>({});
  const [errors, setErrors] = useState<FormError[]>([]);
  const [sending, setSending] = useState<{ share: number; abort: AbortController }>();
  const [isRedrawing, redraw] = useTransition();
  const isHydrated = useHydrated();
  const isBusy = sending !== undefined || isRedrawing;

  /** Gives what went wrong. */
  async function sendOne({ file, answers }: Held, abort: AbortController): Promise<string[]> {
    if (file.size > LIMITS.uploadBytes) return ["The file is over the limit of 2 GiB."];
    if (abort.signal.aborted) return ["You cancelled the upload."];
    setSending({ share: 0, abort });
    const answer = await sendFiles<{ uploadId: string }>({
      url: `/commission/announcements/${slug}/count/files`,
      files: [file],
      fields: { answers: JSON.stringify(answers) },
      signal: abort.signal,
      onProgress: (share) => setSending({ share, abort }),
    });
    if ("message" in answer) return [...new Set([answer.message, ...answer.details])];
    setHeld((all) => ({ ...all, [answer.uploadId]: { file, answers } }));
    return [];
  }

  async function send(batch: readonly Held[]): Promise<void> {
    if (isBusy) return;
    const abort = new AbortController();
    const faults: FormError[] = [];
    let isChanged = false;
    setErrors([]);
    for (const one of batch) {
      const problems = await sendOne(one, abort);
      faults.push(...problems.map((problem) => ({ field: "ballots", message: `${one.file.name}: ${problem}` })));
      isChanged ||= problems.length === 0;
    }
    setErrors(faults);
    setSending(undefined);
    if (isChanged) redraw(() => router.refresh());
  }

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    void send([...(target.files ?? [])].map((file) => ({ file, answers: [] })));
    // So that a corrected file of the same name counts as a change.
    target.value = "";
  }

  const asking = uploads.filter(({ questions }) => questions.length > 0);
  return (
    <>
      <ErrorSummary errors={errors} />
      <div className="space-y-4">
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
        {uploads.length > 0 && <FilesRead slug={slug} uploads={uploads} remove={remove} />}
      </div>
      {asking.length > 0 && (
        <Section id="questions" title="To be answered">
          {asking.map((upload) => (
            <Questions
              key={upload.id}
              upload={upload}
              held={held[upload.id]}
              titles={titles}
              onAnswer={(changed) => setHeld({ ...held, [upload.id]: changed })}
              onSend={(answered) => send([answered])}
            />
          ))}
        </Section>
      )}
    </>
  );
}
