const NETWORK_CODES = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$/;
// Connection lost, out of disk or memory, shutting down or starting, input/output error, read-only standby.
const SQL_STATES = /^(08(?!P01)...|53...|57P0.|58...|25006|25P03)$/;
const PRISMA_CODES = /^P(1001|1002|1008|1017|2024|2037)$/;
const ADAPTER_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
// The drivers give these no code.
const MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Client has encountered a connection error|Client was closed and is not queryable|Transaction API error: Unable to start a transaction)/m;

/** Whether an error says that the database is down, full or overloaded, however the drivers have wrapped it. */
export function isDatabaseUnavailable(error: unknown, depth = 0): boolean {
  if (typeof error !== "object" || error === null || depth > 6) return false;
  const { name, code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  if (name === "InputError" || name === "Refusal") return false;
  // Node gives this code to a request that its sender broke off, too.
  if (message === "aborted") return false;
  return (
    [code, originalCode].some((value) =>
      [NETWORK_CODES, SQL_STATES, PRISMA_CODES].some((pattern) => pattern.test(String(value))),
    ) ||
    ADAPTER_KINDS.test(String(kind)) ||
    MESSAGES.test(String(message)) ||
    [cause, meta, driverAdapterError].some((inner) => isDatabaseUnavailable(inner, depth + 1))
  );
}
