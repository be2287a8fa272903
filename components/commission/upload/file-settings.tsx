import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Controls, type ControlName, type ControlProps } from "./controls.tsx";
import { FirstRows } from "./first-rows.tsx";

const FOLDED: Record<string, ControlName[]> = {
  "Scale and blanks": ["scale", "emptyCells", "blankValues"],
  Rows: ["headerRow", "skipRows", "keepRows", "emptyRows", "hiddenRows"],
  "Encoding and separator": ["encoding", "delimiter"],
};

/** Every choice about one file, but for those whose controls stand beside a refusal. */
export function FileSettings({ elsewhere, ...props }: ControlProps & { elsewhere: readonly ControlName[] }): ReactNode {
  const here = (names: readonly ControlName[]): ControlName[] => names.filter((name) => !elsewhere.includes(name));
  // A confirmation is asked for by a refusal alone, but stays in view so that it can be taken back.
  const confirmed = (["notRanks", "notRepeated"] as const).filter((name) => props.overrides[name] !== undefined);
  return (
    <>
      <Controls {...props} names={here(["sheet", "race", "categoryScores", "matches", ...confirmed])} />
      <FirstRows {...props} />
      <div className="space-y-2">
        {Object.entries(FOLDED).map(([summary, names]) => (
          <Details key={summary} summary={summary}>
            <Controls {...props} names={here(names)} />
          </Details>
        ))}
      </div>
    </>
  );
}
