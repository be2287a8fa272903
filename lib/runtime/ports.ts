import { randomInt } from "node:crypto";
import { createServer } from "node:net";

/** Rejects if listening fails for any reason but that the port is taken. */
export function isPortFree(host: string, port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const probe = createServer();
    probe.once("error", (error: NodeJS.ErrnoException) =>
      error.code === "EADDRINUSE" ? resolve(false) : reject(error),
    );
    probe.listen(port, host, () => probe.close(() => resolve(true)));
  });
}

/** Chooses below the ephemeral range, where no outgoing connection takes the port while its server restarts. */
export async function freePort(host: string, preferred?: number): Promise<number> {
  let port = preferred;
  while (!port || !(await isPortFree(host, port))) port = randomInt(20_000, 32_000);
  return port;
}
