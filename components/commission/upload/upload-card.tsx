import { useId, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Name } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { Count } from "@/lib/announcements/count/review.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { reportFacts } from "@/lib/readers/report-facts.ts";
import type { ControlName, ControlProps } from "./controls.tsx";
import { FileSettings } from "./file-settings.tsx";
import { shapeOfHelp, shapeOfReport } from "./file-shape.ts";
import { QuestionBox, remediesOf } from "./question.tsx";
import { WHOLE_FILE, type Held } from "./send-file.ts";

type Upload = Count["uploads"][number];

export interface CountProps {
  /** Of the contests, by slug. */
  titles: Readonly<Record<string, string>>;
  /** Where a plan's candidates and scale are set. */
  rulesHref?: string;
  /** No rule fixes the scale yet, so it can be given with a file. */
  isScaleOpen?: boolean;
}

interface UploadCardProps extends CountProps {
  upload: Upload;
  held: Held | undefined;
  onChange: (held: Held) => void;
  onSend: (held: Held) => void;
  /** The button that removes it. */
  children: ReactNode;
}

export const nameOf = ({ files }: Upload): string => files.map(({ name }) => name).join(", ");

function stateOf({ questions, report, files }: Upload): string {
  if (questions.length > 0) return `raises ${counted(questions.length, "question")}`;
  if (report) return `has ${counted(report.voters, "ballot")}`;
  return `has ballots for ${counted(new Set(files.flatMap(({ contests }) => contests)).size, "contest")}`;
}

/** One upload: its questions, what was read, and every choice about it that the clerk can overrule. */
export function UploadCard({ upload, held, titles, rulesHref, isScaleOpen, ...props }: UploadCardProps): ReactNode {
  const { questions, report } = upload;
  const id = useId();
  const name = <Name>{nameOf(upload)}</Name>;
  const offered = (names: readonly ControlName[]): ControlName[] =>
    names.filter((one) => isScaleOpen || one !== "scale");
  const controlsOf = (prefix: string, contest: string | null): Omit<ControlProps, "shape"> | undefined => {
    const key = contest ?? WHOLE_FILE;
    const overrides = held && Object.hasOwn(held.overrides, key) ? held.overrides[key] : {};
    return (
      held && {
        prefix,
        overrides,
        onChange: (change) =>
          props.onChange({ ...held, overrides: { ...held.overrides, [key]: { ...overrides, ...change } } }),
      }
    );
  };
  const ofWhole = questions.filter(({ contest }) => contest === null);
  const settled = [...ofWhole.flatMap(remediesOf), ...(isScaleOpen ? [] : ["scale" as const])];
  const whole = controlsOf(id, null);
  const shape = { ...(report ? shapeOfReport(report) : shapeOfHelp(ofWhole[0]?.help ?? {})), rows: held?.rows };
  const again = held && (
    <Button type="button" onClick={() => props.onSend(held)}>
      <span>Read {name} again</span>
    </Button>
  );
  return (
    <li className="space-y-3 border-b py-3">
      <div className="flex items-center justify-between gap-4">
        <p className="min-w-0">
          <strong>{name}</strong> <span className="text-sm text-muted">{stateOf(upload)}</span>
        </p>
        {props.children}
      </div>
      {questions.map((question, index) => (
        <div key={index} className="space-y-2">
          {question.contest !== null && (
            <h3>
              <Name>{titles[question.contest]}</Name>
            </h3>
          )}
          <QuestionBox
            question={question}
            controls={controlsOf(id + index, question.contest)}
            remedies={offered(remediesOf(question))}
            rulesHref={rulesHref}
          />
        </div>
      ))}
      {questions.length > 0 &&
        (again ?? <p>To answer, choose {name} again above. The site does not keep your files.</p>)}
      <Details summary="What was read, and how">
        {report && <SummaryList rows={reportFacts(report).map(([label, value]) => ({ label, value }))} />}
        {held && whole ? (
          <>
            <FileSettings {...whole} shape={shape} without={settled} />
            <ButtonRow>
              {questions.length === 0 && again}
              <Button type="button" variant="secondary" onClick={() => props.onSend({ ...held, overrides: {} })}>
                Read it without my answers
              </Button>
            </ButtonRow>
          </>
        ) : (
          <p>To read it differently, choose it again above.</p>
        )}
      </Details>
    </li>
  );
}
