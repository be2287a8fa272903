// The files of an embedded PostgreSQL in a data folder, and how its programs are run on them.
import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { z } from "zod";
import { InputError } from "../ballots/input-error.ts";
import { writePrivateFile } from "../runtime/private-file.ts";
import { postgresPrograms, postgresUser } from "./postgres-programs.ts";

const USER = "winnerset";

const accessSchema = z.object({ version: z.literal(1), password: z.string(), port: z.int().optional() });
export type Access = z.infer<typeof accessSchema>;

const accessFile = (dataDir: string): string => path.join(dataDir, "postgres.json");
export const clusterFolder = (dataDir: string): string => path.join(dataDir, "postgres");

export function readAccess(dataDir: string): Access | null {
  const file = accessFile(dataDir);
  if (!existsSync(file)) return null;
  const stored = readFileSync(file, "utf8");
  try {
    return accessSchema.parse(JSON.parse(stored));
  } catch {
    throw new InputError(`${file} is damaged, or comes from a newer release of Winnerset.`);
  }
}

export function writeAccess(dataDir: string, access: Access): void {
  writePrivateFile(accessFile(dataDir), JSON.stringify(access), "replace");
}

export function accessUrl({ password, port }: Access): string {
  return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres`;
}

/**
 * Root's data folder is closed to the user that PostgreSQL runs as. So the program starts inside its own
 * folder, and on Linux refers to it as its working directory, which needs no access to the folders above.
 */
export function runProgram(
  dataDir: string,
  program: "initdb" | "postgres",
  { folder, args, stdio }: { folder: string; args: (folder: string) => string[]; stdio: StdioOptions },
): ChildProcess {
  const user = postgresUser();
  const seenAs = user && process.platform === "linux" ? "/proc/self/cwd" : folder;
  return spawn(path.join(postgresPrograms(dataDir), program), args(seenAs), {
    ...user,
    cwd: folder,
    stdio,
    env: { NODE_ENV: "production", LC_ALL: "C", TZ: "UTC", SystemRoot: process.env.SystemRoot },
    // Out of reach of Ctrl-C, so that it stops after its clients.
    detached: process.platform !== "win32",
  });
}

/** Creates the cluster on first use, under another name until it is complete. */
export async function ensureCluster(dataDir: string): Promise<Access> {
  const isCreated = existsSync(clusterFolder(dataDir));
  if (!isCreated) {
    const access: Access = { version: 1, password: randomBytes(24).toString("hex") };
    writePrivateFile(accessFile(dataDir), JSON.stringify(access), "keep");
  }
  const access = readAccess(dataDir);
  if (!access) throw new InputError(`${accessFile(dataDir)}, which holds the database's password, is missing.`);
  if (!isCreated) await createCluster(dataDir, access.password);
  return access;
}

async function createCluster(dataDir: string, password: string): Promise<void> {
  const folder = mkdtempSync(path.join(dataDir, "postgres-new-"));
  try {
    const [cluster, passwordFile] = [path.join(folder, "cluster"), path.join(folder, "password")];
    mkdirSync(cluster, { mode: 0o700 });
    writeFileSync(passwordFile, password, { mode: 0o600 });
    const user = postgresUser();
    if (user) for (const file of [folder, cluster, passwordFile]) chownSync(file, user.uid, user.gid);

    const initdb = runProgram(dataDir, "initdb", {
      folder: cluster,
      args: (seenAs) => [
        ...["-D", seenAs, "--pwfile=../password"],
        ...["-U", USER, "-E", "UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"],
        "--auth=scram-sha-256",
      ],
      stdio: ["ignore", "ignore", "pipe"],
    });
    const [[status], complaint] = await Promise.all([once(initdb, "exit"), initdb.stderr ? text(initdb.stderr) : ""]);
    if (status !== 0) throw new InputError(`PostgreSQL could not be set up in ${dataDir}.`, [complaint.trim()]);
    if (!existsSync(clusterFolder(dataDir))) renameSync(cluster, clusterFolder(dataDir));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
