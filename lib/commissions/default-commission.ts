import { db } from "../db/client.ts";

const DEFAULT_ID = "default";

/** The commission that every site starts with, and that WINNERSET_ADMIN_TOKEN speaks for. */
export async function ensureDefaultCommission(): Promise<string> {
  await db().commission.createMany({ data: [{ id: DEFAULT_ID, name: "Election commission" }], skipDuplicates: true });
  return DEFAULT_ID;
}
