import { requireCommission } from "@/lib/commissions/authorize.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";
import { listHolds } from "@/lib/restoring/holds.ts";

export const GET = route<object>(async (request) => {
  const { commissionId } = await requireCommission(request.headers);
  return json({ holds: await listHolds(commissionId) });
});
