import { readFile } from "node:fs/promises";
import path from "node:path";
import { packageRoot } from "../runtime/package-root.ts";
import { download } from "./responses.ts";

export async function offlineFile(name: "verify.html" | "count.html"): Promise<Response> {
  return download(await readFile(path.join(packageRoot(), "dist", name), "utf8"), name, "text/html");
}
