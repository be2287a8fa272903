/** A fault in what a person gave us. The message names the cause and the place, and is safe to show them. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    message: string,
    /** Further faults of the same input, such as each bad cell. */
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}

/** Goes by name, since `instanceof` fails across bundles and threads. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
