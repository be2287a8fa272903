import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Controls, type ControlName, type ControlProps } from "./controls.tsx";
import { FirstRows } from "./first-rows.tsx";
import { t, type MessageKey } from "@/lib/language/translate.ts";

const FOLDED: [MessageKey, ControlName[]][] = [
  ["reader.controls.scaleGroup", ["scale", "emptyCells", "blankValues"]],
  ["reader.controls.rowsGroup", ["headerRow", "skipRows", "keepRows", "emptyRows", "hiddenRows"]],
  ["reader.controls.textGroup", ["encoding", "delimiter"]],
];

/** Every choice about one file, `without` those that stand beside a question or that the rules have made. */
export function FileSettings({ without, ...props }: ControlProps & { without: readonly ControlName[] }): ReactNode {
  const offered = (names: ControlName[]): ControlName[] => names.filter((name) => !without.includes(name));
  return (
    <>
      <Controls {...props} names={offered(["sheet", "race", "categoryScores"])} />
      <FirstRows {...props} />
      {FOLDED.map(([summary, names]) => (
        <Details key={summary} summary={t(summary)}>
          <Controls {...props} names={offered(names)} />
        </Details>
      ))}
    </>
  );
}
