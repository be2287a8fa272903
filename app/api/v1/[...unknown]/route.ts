import { route } from "@/lib/http/route.ts";
import { Refusal } from "@/lib/runtime/refusal.ts";

export const GET = route<object>(async () => {
  throw new Refusal("not-found", "The API has no such route. /docs/api lists them.");
});
