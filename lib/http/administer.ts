import type { z } from "zod";
import { requireOwnAnnouncement } from "../elections/announcement.ts";
import { viewOfAnnouncement } from "../announcements/view.ts";
import { requireCommission } from "../commissions/authorize.ts";
import { requireOwnElection } from "../elections/election.ts";
import { viewOf } from "../elections/views/election-view.ts";
import { readJsonBody } from "./body.ts";
import { presentAnnouncement } from "./present-announcement.ts";
import { presentElection } from "./present.ts";
import { json } from "./responses.ts";
import { route, type RouteHandler } from "./route.ts";

/** For an announcement's draft, which may hold hundreds of contests. */
export const ANNOUNCEMENT_BYTES = 16 * 1024 ** 2;

/** A route by which a commission changes its own published election, and gets it back as it then stands. */
export function administer<Schema extends z.ZodType>(
  schema: Schema,
  change: (commissionId: string, slug: string, input: z.output<Schema>) => Promise<void>,
): RouteHandler<{ slug: string }> {
  return route(async (request, { slug }) => {
    const { commissionId } = await requireCommission(request.headers);
    const election = await requireOwnElection(commissionId, slug);
    await change(commissionId, slug, await readJsonBody(request, schema));
    return json(presentElection(await viewOf(election)));
  });
}

/** The same for an announcement. */
export function administerAnnouncement<Schema extends z.ZodType>(
  schema: Schema,
  change: (commissionId: string, slug: string, input: z.output<Schema>) => Promise<unknown>,
): RouteHandler<{ slug: string }> {
  return route(async (request, { slug }) => {
    const { commissionId } = await requireCommission(request.headers);
    const announcement = await requireOwnAnnouncement(commissionId, slug);
    await change(commissionId, slug, await readJsonBody(request, schema));
    return json(presentAnnouncement(await viewOfAnnouncement(announcement)));
  });
}
