import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { singleton } from "../runtime/singleton.ts";
import { PrismaClient, type Prisma } from "./generated/client.ts";
import { pool } from "./pool.ts";
import { siteSchema } from "./schema.ts";

const clients = singleton("prisma", () => new WeakMap<pg.Pool, PrismaClient>());

export function db(): PrismaClient {
  const source = pool();
  let client = clients.get(source);
  if (!client) {
    client = new PrismaClient({
      adapter: new PrismaPg(source, { schema: siteSchema() }),
      transactionOptions: { maxWait: 10_000, timeout: 60_000 },
    });
    clients.set(source, client);
  }
  return client;
}

/** For statements whose results must agree: all see the database as it was at the first, and none takes a lock. */
export function inSnapshot<Result>(read: (snapshot: Prisma.TransactionClient) => Promise<Result>): Promise<Result> {
  return db().$transaction(read, { isolationLevel: "RepeatableRead" });
}
