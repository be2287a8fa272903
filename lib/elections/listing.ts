// A description, a contact and a place on the front page: the site's own data, outside the manifest.
import { z } from "zod";
import { db } from "../db/client.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { listingSchema } from "./settings.ts";
import { requireOwnElection } from "./election.ts";

export interface Listing {
  readonly description: string | null;
  readonly contact: string | null;
  readonly unlisted: boolean;
}

const { description, contact, unlisted } = listingSchema.shape;

/** Null or an empty text clears a field, and one that is left out stays. */
export const listingChangeSchema = z.strictObject({
  description: description.nullable(),
  contact: contact.nullable(),
  unlisted,
});
export type ListingChange = z.input<typeof listingChangeSchema>;

export function listingOf({ description, contact, unlisted = false }: ListingChange): Listing {
  return { description: description || null, contact: contact || null, unlisted };
}

export function parseListingChange(input: ListingChange): Partial<Listing> {
  const fields = Object.entries(parseInput(listingChangeSchema, input));
  return Object.fromEntries(fields.map(([name, value]) => [name, value === "" ? null : value]));
}

export async function updateListing(commissionId: string, slug: string, input: ListingChange): Promise<void> {
  const { id } = await requireOwnElection(commissionId, slug);
  await db().election.updateMany({ where: { id }, data: { ...parseListingChange(input), revision: { increment: 1 } } });
}
