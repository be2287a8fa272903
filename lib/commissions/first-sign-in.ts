import { db } from "../db/client.ts";
import { issueLink } from "./access-links.ts";
import { ensureDefaultCommission } from "./default-commission.ts";

/** A one-time link for the first commissioner, or null once the default commission has one. */
export async function firstSignInPath(): Promise<string | null> {
  const commissionId = await ensureDefaultCommission();
  if ((await db().user.count({ where: { commissionId } })) > 0) return null;
  return issueLink({ purpose: "first", commissionId });
}
