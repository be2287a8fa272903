// The site lives in the first schema on its user's search path, which need not be `public`.
import pg from "pg";
import { singleton } from "../runtime/singleton.ts";

const found = singleton("schema", () => ({ name: "public" }));

/** Start-up calls this before any table is read. */
export function adoptSchema(name: string): void {
  found.name = name;
}

export const siteSchema = (): string => found.name;

/** A user who was given a schema may not be allowed another, or may share the database with a second site. */
export function queueSchema(): string {
  return found.name === "public" ? "graphile_worker" : found.name;
}

/** The SQL name of one of the job queue's views or functions. */
export function inQueue(name: "jobs" | "add_job" | "complete_jobs" | "migrations"): string {
  return `${pg.escapeIdentifier(queueSchema())}.${name}`;
}
