import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/choices.tsx";
import { Link } from "@/components/ui/link.tsx";
import type { Question } from "@/lib/readers/contests/matching.ts";
import { Controls, type ControlName, type ControlProps } from "./controls.tsx";
import { shapeOfHelp } from "./file-shape.ts";
import { t } from "@/lib/language/translate.ts";

const FURTHER_REMEDIES: Partial<Record<ControlName, ControlName[]>> = {
  scale: ["blankValues", "skipRows"],
  headerRow: ["skipRows"],
  keepRows: ["skipRows"],
};

/** The controls that can settle a question. */
export function remediesOf({ help: { option, isInCells } }: Question): ControlName[] {
  if (option === undefined || option === "candidates") return [];
  if (option === "scale" && !isInCells) return [option];
  return [option, ...(FURTHER_REMEDIES[option] ?? [])];
}

interface QuestionBoxProps {
  question: Question;
  /** Missing once this tab no longer holds the file. */
  controls?: Omit<ControlProps, "shape">;
  remedies: readonly ControlName[];
  /** Where a plan's candidates and scale are set. */
  rulesHref?: string;
}

export function QuestionBox({ question, controls, remedies, rulesHref }: QuestionBoxProps): ReactNode {
  const { contest, message, details, help } = question;
  // On the command line, numbered lines stand for the choices that the controls show here.
  const lines = help.choices ? details.filter((line) => !/^\d+\. "/.test(line)) : details;
  const isInRules = help.option === "candidates" || (help.option === "scale" && !remedies.includes("scale"));
  return (
    <div className="max-w-measure space-y-4 rounded-md border-4 border-warn p-4">
      <div role="alert" className="space-y-2 wrap-anywhere">
        <p className="font-semibold">{message.replace(/\s*:$/, ".")}</p>
        <ul className="list-disc space-y-1 ps-5 empty:hidden">
          {lines.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
        {help.isInCells && <p>{t("reader.controls.answerHere")}</p>}
      </div>
      {rulesHref && isInRules && <Link href={rulesHref}>Set the candidates and the scale</Link>}
      {controls && <Controls {...controls} names={remedies} shape={shapeOfHelp(help)} />}
      {controls && contest !== null && (
        <Checkbox
          name={`${controls.prefix}leaveOut`}
          label="Leave this file out of this contest"
          checked={controls.overrides.leaveOut ?? false}
          onChange={({ target }) => controls.onChange({ leaveOut: target.checked })}
        />
      )}
    </div>
  );
}
