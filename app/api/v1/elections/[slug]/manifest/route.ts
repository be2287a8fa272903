import { downloadRoute } from "@/lib/http/download-route.ts";
import { encodeManifest } from "@/lib/audit/manifest.ts";

export const GET = downloadRoute("manifest.json", "application/json", ({ manifest }) => encodeManifest(manifest));
