import { requireCommission } from "@/lib/commissions/authorize.ts";
import { readBytes } from "@/lib/http/body.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";
import { catchUp } from "@/lib/restoring/catch-up.ts";
import { UPLOAD_MIB } from "@/lib/restoring/outcome.ts";

export const POST = route<object>(async (request) => {
  const { commissionId } = await requireCommission(request.headers);
  return json(await catchUp(commissionId, await readBytes(request, UPLOAD_MIB * 1024 ** 2)));
});
