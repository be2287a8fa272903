import { requirePublished } from "@/lib/elections/election.ts";
import { viewOf } from "@/lib/elections/views/election-view.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route(async (_request, { slug }) => json((await viewOf(await requirePublished(slug))).revision));
