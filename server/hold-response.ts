import type { OutgoingHttpHeaders, ServerResponse } from "node:http";

/**
 * Runs `render`, which writes to `response`. If `wants` says so once the status is known, nothing is sent:
 * the caller gets the body and must answer. Otherwise the response streams as usual, and the result is null.
 */
export function holdResponse(
  response: ServerResponse,
  render: () => Promise<void>,
  wants: (response: ServerResponse) => boolean,
): Promise<Buffer | null> {
  const { writeHead, flushHeaders, write, end } = response;
  const original = { writeHead, flushHeaders, write, end };

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let isHeld = false;
    const letGo = (body: Buffer | null): void => {
      Object.assign(response, original);
      resolve(body);
    };
    const keep = (chunk: unknown): void => {
      if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
    };
    const intercept =
      (method: keyof typeof original, whenHeld: (...args: unknown[]) => unknown) =>
      (...args: unknown[]): unknown => {
        if (method === "writeHead") response.statusCode = args[0] as number;
        isHeld ||= wants(response);
        if (isHeld) return whenHeld(...args);
        letGo(null);
        return Reflect.apply(original[method], response, args);
      };

    Object.assign(response, {
      flushHeaders: intercept("flushHeaders", () => undefined),
      writeHead: intercept("writeHead", (...args) => {
        const headers = (args.find((arg) => typeof arg === "object") ?? {}) as OutgoingHttpHeaders;
        for (const [name, value] of Object.entries(headers)) response.setHeader(name, value ?? "");
        return response;
      }),
      write: intercept("write", (chunk) => (keep(chunk), true)),
      end: intercept("end", (chunk) => (keep(chunk), letGo(Buffer.concat(chunks)), response)),
    });
    response.once("close", () => resolve(null));
    render().catch((error: unknown) => {
      Object.assign(response, original);
      reject(error);
    });
  });
}
