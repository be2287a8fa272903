import type { z } from "zod";
import { LIMITS } from "../ballots/limits.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";

const MAX_NESTING = 8;
const UTF8 = new TextDecoder("utf-8", { fatal: true });

export async function readBytes(request: Request, mostBytes: number): Promise<Uint8Array> {
  const limit = mostBytes < 1024 ** 2 ? `${mostBytes / 1024} KiB` : `${mostBytes / 1024 ** 2} MiB`;
  const tooLarge = (): Refusal => new Refusal("too-large", `The request is over the limit of ${limit}.`);
  if (Number(request.headers.get("content-length")) > mostBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    if (size > mostBytes) throw tooLarge();
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

function decode(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    throw new Refusal("malformed", "The request body is not UTF-8 text.");
  }
}

function nestsDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return limit === 0 || Object.values(value).some((inner) => nestsDeeperThan(limit - 1, inner));
}

/** `what` names the text in an error, as in "The settings field". */
export function parseJson(text: string, what: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Refusal("malformed", `${what} is not valid JSON: ${(error as SyntaxError).message}`);
  }
  if (nestsDeeperThan(MAX_NESTING, value)) {
    throw new Refusal("malformed", `${what} is nested past the limit of ${MAX_NESTING} levels.`);
  }
  return value;
}

export function parseJsonBody(bytes: Uint8Array): unknown {
  return parseJson(decode(bytes), "The request body");
}

export async function readJson(request: Request, mostBytes: number = LIMITS.submissionBytes): Promise<unknown> {
  return parseJsonBody(await readBytes(request, mostBytes));
}

export async function readJsonBody<Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
  mostBytes?: number,
): Promise<z.output<Schema>> {
  return parseInput(schema, await readJson(request, mostBytes));
}

export function readQuery<Schema extends z.ZodType>(request: Request, schema: Schema): z.output<Schema> {
  return parseInput(schema, Object.fromEntries(new URL(request.url).searchParams));
}
