import { receiveCount, receivePlan } from "@/lib/announcements/count/receive.ts";
import { requireMember } from "@/lib/commissions/authorize.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

/** A route, since a server action would hold the whole file in memory and report no progress. */
export const POST = route<object>(async (request) => {
  const { commissionId } = await requireMember(request.headers);
  const { slug, plan, replaces } = Object.fromEntries(new URL(request.url).searchParams);
  if (!slug && !plan) return json(await receivePlan(commissionId, request, replaces));
  return json(await receiveCount(commissionId, plan ? { plan } : slug, request));
});
