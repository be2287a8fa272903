import { db } from "../db/client.ts";

/** The commissioners who have registered a signing key, longest-serving first. */
export async function commissionSigners(commissionId: string): Promise<{ name: string; publicKey: string }[]> {
  const members = await db().user.findMany({ where: { commissionId }, orderBy: [{ createdAt: "asc" }, { id: "asc" }] });
  return members.flatMap(({ name, publicKey }) => (publicKey === null ? [] : [{ name, publicKey }]));
}
