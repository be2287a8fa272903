import { isInputError } from "../../ballots/input-error.ts";
import { counted } from "../../ballots/wording.ts";
import type { Outcome } from "./report.ts";

const LISTED_FAULTS = 10;

export const passed = (detail: string): Outcome => ({ status: "passed", detail, more: [] });
export const skipped = (detail: string): Outcome => ({ status: "skipped", detail, more: [] });
export const failed = (detail: string): Outcome => ({ status: "failed", detail, more: [] });

export const BLOCKED = skipped("Could not be checked, because of a failure above.");

/** The message of an expected failure. Anything else is a bug, and is thrown on. */
export function faultOf(error: unknown): string {
  if (isInputError(error)) return error.message;
  throw error;
}

/** What one check found wrong: the first few faults, and how many there were. */
export class Faults {
  private readonly listed: string[] = [];
  count = 0;

  add(fault: string): void {
    if (this.count++ < LISTED_FAULTS) this.listed.push(fault);
  }

  or(otherwise: Outcome): Outcome {
    if (this.count === 0) return otherwise;
    const [detail, ...more] = this.listed;
    if (this.count > LISTED_FAULTS) more.push(`And ${counted(this.count - LISTED_FAULTS, "more fault")}.`);
    return { status: "failed", detail, more };
  }
}
