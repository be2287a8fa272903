// The core has no sentences. It gives a code and its values, and messages/en.json has the sentence under "verifier".
import { InputError } from "../ballots/input-error.ts";

/** A list is shown with commas, and each text in it in quotes. So `[name]` is how to show a user's text. */
export type Value = string | number | boolean | Date | Message | readonly (string | Message)[];
export type Values = Readonly<Record<string, Value>>;

export interface Message {
  readonly code: string;
  readonly values: Values;
}

export function say(code: string, values: Values = {}): Message {
  return { code, values };
}

/** Input that cannot be accepted. `withSentences` turns it into an error that people can read. */
export class CodedError extends InputError {
  constructor(readonly reason: Message) {
    super(JSON.stringify(reason));
  }
}

export function demand(condition: unknown, code: string, values?: Values): asserts condition {
  if (!condition) throw new CodedError(say(code, values));
}

/** The reason for an expected failure. Anything else is a bug, and is thrown on. */
export function reasonOf(error: unknown): Message {
  if (error instanceof CodedError) return error.reason;
  throw error;
}
