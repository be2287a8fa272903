// Finds the built site's server actions, and calls them as a browser does.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const { encodeReply } = createRequire(import.meta.url)("next/dist/compiled/react-server-dom-webpack/client.edge");

interface Listed {
  exportedName: string;
  workers: Record<string, unknown>;
}

/** Every action in the build, each with a page that serves it. */
export function serverActions() {
  const file = new URL(
    `../${process.env.WINNERSET_NEXT_DIR ?? ".next"}/server/server-reference-manifest.json`,
    import.meta.url,
  );
  const { node, edge } = JSON.parse(readFileSync(file, "utf8")) as Record<string, Record<string, Listed>>;
  return Object.entries({ ...node, ...edge }).map(([id, { exportedName, workers }]) => ({
    id,
    name: exportedName,
    path: Object.keys(workers)[0]
      .replace(/^app|\/page$/g, "")
      .replace(/\[\w+\]/g, "x"),
  }));
}

/** Gives the response, and the first error that the form would show. */
export async function callAction(
  url: string,
  name: string,
  fields: Record<string, string>,
  headers: Record<string, string> = {},
) {
  const { id, path } = serverActions().find((action) => action.name === name)!;
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) form.set(field, value);
  const response = await fetch(url + path, {
    method: "POST",
    headers: { "next-action": id, origin: url, ...headers },
    body: await encodeReply([{ errors: [] }, form]),
    redirect: "manual",
  });
  const message = /"errors":\[\{[^}]*?"message":("(?:[^"\\]|\\.)*")/.exec(await response.text())?.[1];
  return { response, error: message && (JSON.parse(message) as string) };
}
