export type RefusalKind =
  | "malformed"
  | "unauthenticated"
  | "forbidden"
  | "not-found"
  | "conflict"
  | "too-large"
  | "unsupported-type"
  | "too-fast"
  | "unavailable";

/** A request that we turn down on purpose. The message is safe to show to whoever sent it. */
export class Refusal extends Error {
  override readonly name: string = "Refusal";

  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

/** Goes by name, since `instanceof` fails across bundles. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}
