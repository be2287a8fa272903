import { pino, type Logger } from "pino";
import { singleton } from "./singleton.ts";

/** Drivers hang whole connections, passwords included, on their errors, so only these fields are kept. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { name, message, code, stack };
}

function createLog(): Logger {
  // A faulty level is reported by the settings check, which must be able to load this module first.
  const wanted = process.env.WINNERSET_LOG_LEVEL ?? "";
  return pino(
    {
      level: wanted === "silent" || wanted in pino.levels.values ? wanted : "info",
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError, error: describeError },
    },
    process.stderr,
  );
}

/** JSON lines on standard error. Never give it a visitor's address, a token or a query string. */
export const log = singleton("log", createLog);
