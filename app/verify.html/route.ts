import { readFile } from "node:fs/promises";
import path from "node:path";
import { download } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";
import { packageRoot } from "@/lib/runtime/package-root.ts";

export const GET = route(async () => {
  const page = await readFile(path.join(packageRoot(), "dist", "verify.html"), "utf8");
  return download(page, "verify.html", "text/html");
});
