import * as z from "zod";
import { LIMITS } from "../ballots/limits.ts";
import { canonicalJson } from "./encoding.ts";
import { CodedError, demand, say, type Message } from "./message.ts";

/** All that is new is written in this version. It grows by optional fields, kinds of entry and files. */
export const LATEST_VERSION = 3;
export const ELECTION_VERSIONS = [1, 2, LATEST_VERSION] as const;
export const ANNOUNCEMENT_VERSIONS = [2, LATEST_VERSION] as const;

/** Exact arithmetic on a number of any length could be made to run for hours. */
export const MAX_NUMBER_LENGTH = 1000;

export const hexField = (bytes: number): z.ZodString =>
  z.string().regex(new RegExp(`^[0-9a-f]{${2 * bytes}}$`), `must be ${2 * bytes} lower-case hexadecimal digits`);

export const hashField = hexField(32);
export const publicKeyField = hexField(32);
export const signatureField = hexField(64);
export const textField = z.string().refine((text) => text.isWellFormed(), "must be valid Unicode");
export const slugField = z.string().regex(/^[A-Za-z0-9_-]{1,200}$/, "must be letters, digits, - and _");
export const originField = z
  .string()
  .regex(/^https?:\/\/[!-*,-~]+$/, "must be an http or https address with no space or +");
export const bareOrigin = (origin: string): string => origin.replace(/\/+$/, "");
export const decimalField = z
  .string()
  .max(MAX_NUMBER_LENGTH)
  .regex(/^-?\d+(\.\d+)?$/, "must be a plain decimal number");
export const fractionField = z.string().regex(/^(0|-?[1-9]\d*)\/[1-9]\d*$/, "must be a fraction p/q");
export const candidatesField = z.array(z.int().min(0)).max(LIMITS.candidates);

/** Of one length and zone, so that two times compare as strings. */
export const timeField = z
  .string()
  .refine(
    (text) => text.length === 24 && new Date(text).toJSON() === text,
    "must be a UTC time such as 2030-01-31T18:00:00.000Z",
  );

export function parseJson(text: string, what: Message): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new CodedError(say("notJson", { what }));
  }
}

export interface Format {
  readonly name: string;
  /** Those that this release reads, in ascending order. */
  readonly versions: readonly number[];
}

/** Comes before the fields, since another version may have other fields. */
export function requireFormat(value: unknown, { name, versions }: Format, what: Message): void {
  const header = z.object({ format: z.literal(name), version: z.int() }).safeParse(value);
  demand(header.success, "otherFormat", { what, name });
  const { version } = header.data;
  demand(versions.includes(version), "otherVersion", { what, version, known: versions.join(", ") });
}

interface AddedFields {
  /** The first version to have them. */
  readonly since: number;
  readonly required?: Record<string, unknown>;
  readonly optional?: Record<string, unknown>;
}

/** For `superRefine`: an earlier version must have none of these fields. */
export function checkAddedFields(
  version: number,
  { since, required = {}, optional }: AddedFields,
  context: z.RefinementCtx,
): void {
  const isEarlier = version < since;
  for (const [field, value] of Object.entries(isEarlier ? { ...required, ...optional } : required)) {
    if ((value === undefined) === isEarlier) continue;
    const message = isEarlier ? `version ${version} has no such field` : "is missing";
    context.addIssue({ code: "custom", path: [field], message });
  }
}

export function parseFields<T>(schema: z.ZodType<T>, value: unknown, what: Message): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ code, path, message }] = result.error.issues;
  const isUnknown = code === "unrecognized_keys" || (code === "invalid_union" && path.at(-1) === "type");
  throw new CodedError(say("malformed", { what, path: path.join(".") || "/", rule: message, isUnknown }));
}

/** Refuses repeated keys and every other way for two readers to see two things in one text. */
export function parseCanonical<T>(schema: z.ZodType<T>, text: string, what: Message, format?: Format): T {
  const json = parseJson(text, what);
  if (format !== undefined) requireFormat(json, format, what);
  const value = parseFields(schema, json, what);
  demand(canonicalJson(value) === text, "notCanonical", { what });
  return value;
}
