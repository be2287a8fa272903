import { reasonOf, say, type Message, type Values } from "../message.ts";
import type { Outcome } from "./report.ts";

const LISTED_FAULTS = 10;

export const passed = (code: string, values?: Values): Outcome => ({
  status: "passed",
  detail: say(code, values),
  more: [],
});
export const skipped = (code: string, values?: Values): Outcome => ({ ...passed(code, values), status: "skipped" });
export const failed = (code: string, values?: Values): Outcome => ({ ...passed(code, values), status: "failed" });

/** A failure that lists the first few faults, or `otherwise` if there are none. */
export function unlessFaults(faults: Iterable<Message>, otherwise: Outcome): Outcome {
  const listed: Message[] = [];
  let count = 0;
  for (const fault of faults) if (count++ < LISTED_FAULTS) listed.push(fault);
  if (count > LISTED_FAULTS) listed.push(say("moreFaults", { count: count - LISTED_FAULTS }));
  return count === 0 ? otherwise : { status: "failed", detail: listed[0], more: listed.slice(1) };
}

/** A check may stop at a `demand`, or at something that cannot be parsed. That fails it. */
export function attempt<Found extends Outcome>(check: () => Found): Outcome & Partial<Found> {
  try {
    return check();
  } catch (error) {
    return { status: "failed", detail: reasonOf(error), more: [] as Outcome["more"] } as Outcome & Partial<Found>;
  }
}
