import { reasonOf, say, type Message, type Values } from "../message.ts";

export interface Outcome<Text = Message> {
  /** "skipped": there was nothing to check, or an earlier failure left no way to. */
  readonly status: "passed" | "failed" | "skipped";
  /** May quote names from the bundle, so it is untrusted text. */
  readonly detail: Text;
  /** After a failure, the faults beyond the one in `detail`. */
  readonly more: readonly Text[];
}

export interface Progress<Text = string> {
  readonly step: Text;
  /** From 0 to 1 within the step; null where that is unknown. */
  readonly share: number | null;
}

export type OnProgress<Text = Message> = (progress: Progress<Text>) => void;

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
