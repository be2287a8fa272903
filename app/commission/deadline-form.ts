import { z } from "zod";
import type { FormState } from "@/components/commission/form-state.ts";
import { zoneName } from "@/components/ui/format-time.ts";
import { readWallTime, type WallTime } from "@/lib/commissions/deadline.ts";

/** `instant` answers the question that a change of the clocks raises. */
export const deadlineFields = { date: z.string(), time: z.string(), instant: z.string() };

/** The deadline as an instant, or the question to ask first. */
export function deadlineOrQuestion(input: WallTime & { instant: string }): string | FormState {
  const reading = readWallTime(input);
  if (reading.kind === "clear") return reading.instant;
  if (reading.choices.some(({ instant }) => instant === input.instant)) return input.instant;
  const when = `${input.time} on ${input.date}, ${zoneName(input.timeZone)},`;
  const message =
    reading.kind === "skipped"
      ? `${when} does not happen, because the clocks go forward. Choose the time that you mean.`
      : `${when} happens twice, because the clocks go back. Choose the one that you mean.`;
  const options = reading.choices.map(({ instant, date, time, offset }, index) => ({
    value: instant,
    label: `${time} on ${date}, ${index === 0 ? "before" : "after"} the clocks change (UTC${offset})`,
  }));
  return {
    errors: [{ field: "instant", message }],
    question: { name: "instant", label: "Which time do you mean?", options },
  };
}
