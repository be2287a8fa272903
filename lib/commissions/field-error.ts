import { InputError, isInputError } from "../ballots/input-error.ts";

/** A fault in one field of a form, so that the page can point at it. */
export class FieldError extends InputError {
  constructor(
    readonly field: string,
    message: string,
    details: readonly string[] = [],
  ) {
    super(message, details);
  }
}

/** Blames whatever `check` refuses on one field. */
export function inField(field: string, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw isInputError(error) ? new FieldError(field, error.message, error.details) : error;
  }
}
