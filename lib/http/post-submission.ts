import { enforceClientRateLimit } from "../db/allowances.ts";
import { submit } from "../elections/submissions/accept.ts";
import { readJson } from "./body.ts";
import { presentAcknowledgement } from "./present.ts";
import { clientKey } from "./rate-limit.ts";
import { json } from "./responses.ts";
import { route } from "./route.ts";

/** Serves both the route and the HTTP server's shortcut past Next. */
export async function takeSubmission(
  slug: string,
  client: string,
  readBody: () => unknown,
): Promise<{ status: number; location: string; body: unknown }> {
  await enforceClientRateLimit("submit", client);
  const entry = await submit(slug, await readBody(), client);
  const location = `/api/v1/elections/${slug}/submissions/${entry.id}`;
  return { status: entry.isNew ? 201 : 200, location, body: presentAcknowledgement(entry) };
}

export const postSubmission = route(async (request, { slug }) => {
  const { status, location, body } = await takeSubmission(slug, clientKey(request.headers), () => readJson(request));
  return json(body, { status, headers: { Location: location } });
});
