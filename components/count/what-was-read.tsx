import type { ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { TextAreaField } from "@/components/ui/fields.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { reportNotices } from "@/lib/readers/describe-report.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import type { ControlProps } from "../commission/upload/controls.tsx";
import { FileSettings } from "../commission/upload/file-settings.tsx";
import { shapeOfHelp, shapeOfReport } from "../commission/upload/file-shape.ts";
import { QuestionBox, remediesOf } from "../commission/upload/question.tsx";
import type { Reading, Source } from "./messages.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

interface WhatWasReadProps {
  source: Source;
  reading: Reading;
  /** The source has answers that this reading lacks. */
  isChanged: boolean;
  onChange: (source: Source) => void;
  onRead: (source: Source) => void;
}

/** The reader's question, or else the candidates that it found, with the commission's own controls for both. */
export function WhatWasRead({ source, reading, isChanged, onChange, onRead }: WhatWasReadProps): ReactNode {
  const { file, overrides, list } = source;
  const question = "question" in reading ? reading.question : null;
  const remedies = question ? remediesOf(question) : [];
  const controls: Omit<ControlProps, "shape"> = {
    prefix: "",
    overrides,
    onChange: (change) => onChange({ ...source, overrides: { ...overrides, ...change } }),
  };
  const shape = "question" in reading ? shapeOfHelp(reading.question.help) : shapeOfReport(reading.report);
  return (
    <>
      {question && <QuestionBox question={question} controls={controls} remedies={remedies} />}
      {"summary" in reading && (
        <div className="space-y-3">
          <p>
            {rich("counter.wasRead", {
              file: <Name>{file.name}</Name>,
              ballots: reading.summary.voters,
              candidates: reading.summary.candidates.length,
              min: withMinusSign(reading.summary.scale.min),
              max: withMinusSign(reading.summary.scale.max),
            })}
          </p>
          <NameList names={reading.summary.candidates} />
          <ul className="list-disc space-y-1 ps-5 text-sm wrap-anywhere empty:hidden">
            {reportNotices(reading.report).map((notice) => (
              <li key={notice}>{notice}</li>
            ))}
          </ul>
        </div>
      )}
      <div>
        <Details summary={t("counter.listYourself")} open={list !== "" || question?.help.option === "candidates"}>
          <TextAreaField
            name="list"
            label={t("counter.listLabel")}
            hint={t("counter.listHint")}
            value={list}
            onChange={({ target }) => onChange({ ...source, list: target.value })}
          />
        </Details>
        <Details summary={t("counter.changeReading")}>
          <div className="space-y-4">
            <FileSettings {...controls} shape={{ ...shape, rows: reading.rows }} without={remedies} />
          </div>
          <Button variant="secondary" onClick={() => onRead({ file, overrides: {}, list: "" })}>
            {t("counter.resetButton")}
          </Button>
        </Details>
      </div>
      {(question || isChanged) && (
        <ButtonRow>
          <Button onClick={() => onRead(source)}>{t("counter.readAgainButton")}</Button>
        </ButtonRow>
      )}
    </>
  );
}
