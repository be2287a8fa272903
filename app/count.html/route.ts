import { offlineFile } from "@/lib/http/offline-file.ts";
import { route } from "@/lib/http/route.ts";

export const GET = route(() => offlineFile("count.html"));
