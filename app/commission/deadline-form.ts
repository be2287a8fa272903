import { z } from "zod";
import type { FormState } from "@/components/commission/form-state.ts";
import { formatTime, zoneName } from "@/components/ui/format-time.ts";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { FieldError } from "@/lib/commissions/field-error.ts";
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

/** Messages shared with the API give times in UTC, which a clerk would not know for the ones they typed. */
export function withTimesIn(timeZone: string, message: string): string {
  return message.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (instant) => formatTime(instant, timeZone));
}

/** For `catch`: blames a refused deadline on the date field. */
export function blameDeadline(timeZone: string): (error: unknown) => never {
  return (error) => {
    throw isInputError(error) ? new FieldError("date", withTimesIn(timeZone, error.message)) : error;
  };
}
