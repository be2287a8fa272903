import { z } from "zod";
import type { FormState } from "@/components/commission/form-state.ts";
import { formatDuration, formatTime, zoneName } from "@/components/ui/format-time.ts";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { FieldError } from "@/lib/commissions/field-error.ts";
import { isShortNotice, readWallTime, type Choice, type Reading, type WallTime } from "@/lib/commissions/deadline.ts";
import { databaseTime } from "@/lib/elections/ledger/clock.ts";
import { isRefusal, Refusal } from "@/lib/runtime/refusal.ts";

export type SentTime = WallTime & { instant: string; browserMoments: string };

/** `instant` answers the question that an unclear time raises. */
export const deadlineFields = {
  timeZone: z.string(),
  date: z.string(),
  time: z.string(),
  browserMoments: z.string(),
  instant: z.string(),
};

const readingOf = (input: SentTime): Reading =>
  readWallTime(
    input,
    input.browserMoments
      .match(/\d{1,15}/g)
      ?.slice(0, 2)
      .map(Number),
  );

export const isClear = (input: SentTime): boolean => readingOf(input).kind === "clear";

const answerTo = (reading: Reading, input: SentTime): Choice | undefined =>
  reading.kind === "clear" ? undefined : reading.choices.find(({ instant }) => instant === input.instant);

/**
 * The zone to publish with a time that was accepted. If the clerk took their browser's word against the site's rules, it
 * is a fixed one, so that pages show the time that was meant.
 */
export function zoneToShow(input: SentTime): string {
  return (answerTo(readingOf(input), input) ?? input).timeZone;
}

function disputedLabel({ offsetMs, source }: Choice): string {
  const gap = formatDuration(Math.abs(offsetMs));
  const clocks =
    offsetMs === 0
      ? "The clocks will show UTC"
      : `The clocks will be ${gap} ${offsetMs < 0 ? "behind" : "ahead of"} UTC`;
  return `${clocks}, as ${source === "site" ? "this site" : "your browser"} has it`;
}

/** The time as an instant, or the question to ask first. */
function instantOrQuestion(input: SentTime): string | FormState {
  const reading = readingOf(input);
  if (reading.kind === "clear") return reading.instant;
  if (answerTo(reading, input)) return input.instant;
  const when = `${input.time} on ${input.date}, ${zoneName(input.timeZone)},`;
  const message = {
    skipped: `${when} does not happen, because the clocks go forward. Choose the time that you mean.`,
    repeated: `${when} happens twice, because the clocks go back. Choose the one that you mean.`,
    disputed: `${when} is not the same moment for this site as for your browser. The law on the clocks there has changed, and one of them is out of date. Look up which is right. If the site is wrong, tell its operator too.`,
  }[reading.kind];
  const options = reading.choices.map((choice, index) => ({
    value: choice.instant,
    label:
      reading.kind === "disputed"
        ? disputedLabel(choice)
        : `${choice.time} on ${choice.date}, ${index === 0 ? "before" : "after"} the clocks change`,
  }));
  return {
    errors: [{ field: "instant", message }],
    question: { name: "instant", label: "Which time do you mean?", options },
  };
}

/** A time that is still to come, or the question to ask first. */
export async function futureTimeOrQuestion(input: SentTime): Promise<string | FormState> {
  const instant = instantOrQuestion(input);
  const now = await databaseTime();
  if (typeof instant !== "string" || new Date(instant) > now) return instant;
  throw new FieldError("date", `That time is in the past. It is now ${formatTime(now, input.timeZone)}.`);
}

/** For a form that publishes with no review after it: it asks about a very short deadline too. */
export async function deadlineOrQuestion(input: SentTime): Promise<string | FormState> {
  const instant = await futureTimeOrQuestion(input);
  const now = await databaseTime();
  if (typeof instant !== "string" || instant === input.instant || !isShortNotice(instant, now)) return instant;
  const left = formatDuration(new Date(instant).getTime() - now.getTime());
  const message = `The deadline is only ${left} away, so few will have time to check the count. Choose a later one, or confirm it.`;
  const options = [{ value: instant, label: "Yes, keep this short deadline" }];
  return {
    errors: [{ field: "instant", message }],
    question: { name: "instant", label: "Keep this deadline?", options },
  };
}

/** Messages shared with the API give times in UTC, which a clerk would not know for the ones they typed. */
function withTimesIn(timeZone: string, message: string): string {
  return message.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (instant) => formatTime(instant, timeZone));
}

/** For `catch`. `field`, if any, takes the blame for a refusal, and its times are put in the clerk's zone. */
export function blame(field: string, timeZone: string): (error: unknown) => never {
  return (error) => {
    const inZone = (message: string): string => withTimesIn(timeZone, message);
    if (isRefusal(error)) throw new Refusal(error.kind, inZone(error.message), error.retryAfterSeconds);
    if (!isInputError(error) || "faults" in error) throw error;
    throw new FieldError(field, inZone(error.message), error.details.map(inZone));
  };
}
