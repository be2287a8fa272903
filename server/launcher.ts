// `winnerset serve`: prepares the database, then keeps PostgreSQL, the web process and a worker alive.
import { fork, type ChildProcess } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { InputError } from "../lib/ballots/input-error.ts";
import { ensureDefaultCommission } from "../lib/commissions/default-commission.ts";
import { firstSignInPath } from "../lib/commissions/first-sign-in.ts";
import { closePool } from "../lib/db/pool.ts";
import { onFirstStart } from "../lib/db/site-identity.ts";
import { explainDatabaseFault, startUp } from "../lib/db/start-up.ts";
import { seedDemoElections } from "../lib/demo/seed.ts";
import { packageRoot } from "../lib/runtime/package-root.ts";
import { freePort, isPortFree } from "../lib/runtime/ports.ts";
import { configure, settings, siteOrigin } from "../lib/runtime/settings.ts";
import { endWithLauncher, exited, stopChild, supervise } from "../lib/runtime/supervise.ts";

export interface LaunchOptions {
  demo: boolean;
  worker: boolean;
  dev?: boolean;
}

/** Returns once a signal has asked the site to stop, and it has. */
export async function launch({ demo, worker, dev = false }: LaunchOptions): Promise<void> {
  endWithLauncher();
  if (!dev) requireBuild();
  await settlePort();
  const connection = await startUp({ embedded: "own" });
  const running: { stop(): Promise<void> }[] = [];
  try {
    const signInPath = await setUp(demo).catch(explainDatabaseFault);
    // From here on, only the children need connections.
    await closePool();

    const stopSignal = new Promise<"stop">((resolve) => {
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve("stop"));
    });
    const spawnWeb = (): ChildProcess => spawnChild("dist/web.js", [], dev);
    const spawnWorker = (): ChildProcess => spawnChild("bin/winnerset.js", ["worker"], false);
    const web = spawnWeb();
    const ready = new Promise<"ready">((resolve) => web.once("message", () => resolve("ready")));
    const outcome = await Promise.race([ready, stopSignal, exited(web)]);
    if (outcome === "stop") return await stopChild(web, "SIGTERM");
    if (outcome !== "ready") throw new InputError("The web server did not start. The lines above say why.");

    running.push(supervise("web", web, spawnWeb, "SIGTERM"));
    if (worker) running.push(supervise("worker", spawnWorker(), spawnWorker, "SIGTERM"));
    announce(signInPath);
    await stopSignal;
  } finally {
    await Promise.all(running.map((child) => child.stop()));
    await connection.stop();
  }
}

/** Gives the first commissioner's link, if there is none yet. */
async function setUp(demo: boolean): Promise<string | null> {
  await ensureDefaultCommission();
  await onFirstStart(async () => {
    if (demo) await seedDemoElections();
  });
  return firstSignInPath();
}

function requireBuild(): void {
  if (existsSync(path.join(packageRoot(), process.env.WINNERSET_NEXT_DIR ?? ".next", "BUILD_ID"))) return;
  throw new InputError("The site has not been built. Run `npm start`, or `npm run build` first.");
}

async function settlePort(): Promise<void> {
  const { host, port } = settings();
  const chosen = await (port === 0 ? freePort(host) : isPortFree(host, port).then((isFree) => isFree && port)).catch(
    (error: Error) => {
      throw new InputError(`The site cannot listen on ${host}, port ${port}.`, [error.message]);
    },
  );
  if (!chosen) throw new InputError(`Port ${port} is in use. Choose another with --port.`);
  configure({ PORT: String(chosen) });
}

function spawnChild(file: string, args: string[], isDev: boolean): ChildProcess {
  return fork(path.join(packageRoot(), file), args, {
    cwd: packageRoot(),
    env: {
      ...process.env,
      // Absolute, since the child has another working directory.
      WINNERSET_DATA_DIR: settings().dataDir,
      WINNERSET_SITE_KEY_FILE: settings().siteKeyFile,
      NODE_ENV: isDev ? "development" : "production",
      NEXT_TELEMETRY_DISABLED: "1",
      // Or Next would read .env files, and the web process alone would have other settings.
      __NEXT_PROCESSED_ENV: "true",
    },
    // Requests make much short-lived garbage, which a larger young generation collects far more cheaply.
    execArgv: [...process.execArgv, "--max-semi-space-size=64"],
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
}

function announce(signInPath: string | null): void {
  const origin = siteOrigin();
  const signIn = signInPath
    ? `The first commissioner signs in with this one-time link:\n  ${origin}${signInPath}`
    : `Commissioners sign in at ${origin}/commission`;
  console.log(
    `\nWinnerset is running at ${origin}\n\n${signIn}\n\nData folder: ${settings().dataDir}\nCtrl-C stops it.\n`,
  );
}
