import { quotaGroupsCsv } from "@/components/check/solve-command.ts";
import { clientKey, requireDownloadable } from "@/lib/http/rate-limit.ts";
import { download } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route(async (request, { slug }) => {
  const { manifest, rules } = await requireDownloadable(slug, clientKey(request.headers));
  return download(quotaGroupsCsv(manifest.candidates, rules.quotas), `${slug}-quota-groups.csv`, "text/csv");
});
