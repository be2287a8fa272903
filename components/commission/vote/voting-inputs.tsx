import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import type { WallTime } from "@/lib/commissions/deadline.ts";
import { RadiosInput } from "../inputs.tsx";
import { TimeInputs } from "../time-inputs.tsx";
import { BoxKeyMaker } from "./box-key-maker.tsx";

const WAYS = [
  {
    value: "site",
    label: "Vote on this site",
    hint: "Each voter gets a code, casts a secret ballot on their phone, and can see that it counted. Paper ballots can join in.",
  },
  { value: "elsewhere", label: "On paper alone, or in another tool", hint: "You upload the ballots afterwards." },
];

export function VotingInputs({
  closes,
  boxKey,
}: {
  closes?: Pick<WallTime, "date" | "time">;
  boxKey?: string;
}): ReactNode {
  return (
    <Section id="voting" title="The vote">
      <div className="group/way space-y-6">
        <RadiosInput name="way" label="Where people vote" options={WAYS} defaultValue={closes ? "site" : "elsewhere"} />
        <div className="hidden space-y-6 group-has-[[value=site]:checked]/way:block">
          <TimeInputs
            isClosing
            label="When voting closes"
            hint="In the same zone as its opening. Until then you can move it later, in public."
            wall={closes ?? { date: "", time: "18:00" }}
          />
          <BoxKeyMaker saved={boxKey} />
        </div>
      </div>
    </Section>
  );
}
