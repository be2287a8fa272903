"use client";

import { useId, useState, type ReactNode } from "react";
import { Checkbox } from "@/components/ui/choices.tsx";
import { Name } from "@/components/ui/names.tsx";
import { FieldError } from "@/lib/commissions/field-error.ts";
import type { FileAnswer, Question } from "@/lib/readers/contests/matching.ts";
import { Controls } from "./controls.tsx";
import { shapeOfHelp } from "./file-shape.ts";
import { toReadOptions, type Overrides } from "./overrides.ts";
import { Refusal, remediesOf } from "./refusal.tsx";

interface ContestQuestionProps {
  question: Question;
  fileName: string;
  /** All answers so far, to this question and to others. */
  answers: readonly FileAnswer[];
  onChange: (answers: FileAnswer[]) => void;
}

/** A question about a file and an announced contest, with the controls that answer it. */
export function ContestQuestion(props: ContestQuestionProps): ReactNode {
  const { file, contest, message } = props.question;
  return <Answering key={JSON.stringify([file, contest, message])} {...props} />;
}

function Answering({ question, fileName, answers, onChange }: ContestQuestionProps): ReactNode {
  const { file, contest } = question;
  const isOwn = (answer: FileAnswer): boolean => answer.file === file && (answer.contest ?? null) === contest;
  const prefix = useId();
  const [earlier] = useState(answers.find(isOwn));
  const [typed, setTyped] = useState<Overrides & { leaveOut?: boolean }>({});
  const [fault, setFault] = useState<string>();

  function change(next: typeof typed): void {
    const all = { ...typed, ...next };
    setTyped(all);
    try {
      const own = { ...withEarlier(earlier, all), file, contest: contest ?? undefined, leaveOut: all.leaveOut };
      setFault(undefined);
      onChange([...answers.filter((answer) => !isOwn(answer)), own]);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      setFault(error.message);
    }
  }

  // The announced scale is not the clerk's to change.
  const names = remediesOf(question).filter((name) => name !== "scale");
  return (
    <Refusal
      problem={question}
      heading={
        <p className="text-sm text-muted">
          <Name>{fileName}</Name>
        </p>
      }
    >
      <Controls names={names} prefix={prefix} shape={shapeOfHelp(question.help)} overrides={typed} onChange={change} />
      {fault && <p className="font-semibold text-bad">{fault}</p>}
      <Checkbox
        name={`${prefix}leaveOut`}
        label={contest === null ? "Leave this file out" : "Leave this file out of this contest"}
        checked={typed.leaveOut ?? false}
        onChange={({ target }) => change({ leaveOut: target.checked })}
      />
    </Refusal>
  );
}

/** An answer adds to those that settled earlier questions. */
function withEarlier(earlier: FileAnswer = {}, typed: Overrides): FileAnswer {
  const options = toReadOptions(typed);
  return {
    ...earlier,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    matches: { ...earlier.matches, ...options.matches },
    categoryScores: { ...earlier.categoryScores, ...options.categoryScores },
    columns: options.columns ? [...(earlier.columns ?? []), ...options.columns] : earlier.columns,
    skipRows: options.skipRows ? [...(earlier.skipRows ?? []), ...options.skipRows] : earlier.skipRows,
    keepRows: options.keepRows ? [...(earlier.keepRows ?? []), ...options.keepRows] : earlier.keepRows,
  };
}
