import { z } from "zod";
import { InputError } from "../ballots/input-error.ts";
import { isInvisible, isPrintable } from "../ballots/wording.ts";

/** Checks outside data against a schema, and names each field at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, {
    error: (issue) => (issue.code === "invalid_type" && issue.input === undefined ? "is missing" : undefined),
  });
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message,
  );
  throw new InputError(faults[0], faults.slice(1, 20));
}

/** One line of a person's own text. */
export function lineOfText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `must have at most ${maxLength} characters`)
    .refine(isPrintable, "must be one line, without control characters")
    .refine((text) => text === "" || !isInvisible(text), "must have a character that can be seen");
}
