import type { ReactNode, Ref } from "react";
import type { ControlName } from "./controls.tsx";
import type { ReadProblem } from "./send-files.ts";

const FURTHER_REMEDIES: Partial<Record<ControlName, ControlName[]>> = {
  scale: ["blankValues", "skipRows"],
  headerRow: ["skipRows"],
  keepRows: ["skipRows"],
};

/** The controls that can settle a problem. */
export function remediesOf({ help: { option, isInCells } }: ReadProblem): ControlName[] {
  if (option === undefined || option === "candidates") return [];
  if (option === "scale" && !isInCells) return [option];
  return [option, ...(FURTHER_REMEDIES[option] ?? [])];
}

interface RefusalProps {
  problem: ReadProblem;
  heading?: ReactNode;
  /** For a refusal that takes the focus. */
  ref?: Ref<HTMLDivElement>;
  /** The controls that mend it. */
  children?: ReactNode;
}

export function Refusal({ problem: { message, details, help }, heading, ref, children }: RefusalProps): ReactNode {
  // On the command line, numbered lines stand for the choices that the controls show here.
  const lines = help.choices ? details.filter((line) => !/^\d+\. "/.test(line)) : details;
  const tone = help.option ? "border-warn" : "border-bad";
  return (
    <div className={`max-w-measure space-y-4 rounded-md border-4 p-4 ${tone}`}>
      <div
        ref={ref}
        role={ref ? "alert" : undefined}
        tabIndex={ref ? -1 : undefined}
        className="space-y-2 wrap-anywhere"
      >
        {heading}
        <p className="font-semibold">{message.replace(/:$/, ".")}</p>
        {lines.length > 0 && (
          <ul className="list-disc space-y-1 pl-5">
            {lines.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        )}
        {help.isInCells && <p>Correct the file and choose it again, or else answer here.</p>}
      </div>
      {children}
    </div>
  );
}
