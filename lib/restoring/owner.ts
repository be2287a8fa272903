import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import { Refusal } from "../runtime/refusal.ts";

/** A commission's id, or null for the site's operator, who may bring any commission's files. */
export type Caller = string | null;

export function requireOwner(caller: Caller, commissionId: string): string {
  if (caller === null || caller === commissionId) return commissionId;
  throw new Refusal("forbidden", "This file belongs to another commission.");
}

/** Whose is something that the backup knows nothing of. Its file gives only the commission's name. */
export async function ownerByName(caller: Caller, name: string): Promise<string> {
  const named = await db().commission.findMany({ where: { name, id: caller ?? undefined }, select: { id: true } });
  if (named.length === 1) return named[0].id;
  if (caller !== null) throw new Refusal("forbidden", `This file belongs to a commission named ${quoted(name)}.`);
  throw new InputError(
    `This file belongs to a commission named ${quoted(name)}, and the site has ${named.length} of that name. Have a member of that commission bring it, under that name.`,
  );
}
