import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import { Refusal } from "../runtime/refusal.ts";

const MAX_NESTING = 8;
const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Never destroys the request: that would close the connection before the sender could learn why. */
export function readBytes(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  const limit = mostBytes < 1024 ** 2 ? `${mostBytes / 1024} KiB` : `${mostBytes / 1024 ** 2} MiB`;
  return new Promise((resolve, reject) => {
    const tooLarge = (): void => reject(new Refusal("too-large", `The request is over the limit of ${limit}.`));
    if (Number(request.headers["content-length"]) > mostBytes) return tooLarge();
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => ((size += chunk.length) > mostBytes ? tooLarge() : chunks.push(chunk)));
    finished(request, (error) =>
      error ? reject(new Refusal("malformed", "The request was cut short.")) : resolve(Buffer.concat(chunks)),
    );
  });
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
