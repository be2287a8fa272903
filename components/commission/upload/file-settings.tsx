import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Controls, type ControlName, type ControlProps } from "./controls.tsx";
import { FirstRows } from "./first-rows.tsx";

const FOLDED: Record<string, ControlName[]> = {
  "Scale and blanks": ["scale", "emptyCells", "blankValues"],
  Rows: ["headerRow", "skipRows", "keepRows", "emptyRows", "hiddenRows"],
  "Encoding and separator": ["encoding", "delimiter"],
};

/** Every choice about one file, `without` those that stand beside a question or that the rules have made. */
export function FileSettings({ without, ...props }: ControlProps & { without: readonly ControlName[] }): ReactNode {
  const offered = (names: ControlName[]): ControlName[] => names.filter((name) => !without.includes(name));
  return (
    <>
      <Controls {...props} names={offered(["sheet", "race", "categoryScores"])} />
      <FirstRows {...props} />
      {Object.entries(FOLDED).map(([summary, names]) => (
        <Details key={summary} summary={summary}>
          <Controls {...props} names={offered(names)} />
        </Details>
      ))}
    </>
  );
}
