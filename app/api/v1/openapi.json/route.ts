import { openApiDocument } from "@/lib/http/openapi.ts";
import { json } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route<object>(async () => json(openApiDocument()));
