// The requests that a voter's or a key holder's machine makes, from a browser and from the command line alike.
import { InputError } from "../ballots/input-error.ts";
import { printable } from "../ballots/wording.ts";

/** The site's own words. With status 0 it did not answer, so the request may or may not have taken effect. */
export class SiteRefusal extends InputError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface AnnouncementAddress {
  /** Empty in a browser. */
  readonly origin: string;
  readonly slug: string;
  readonly token?: string;
}

const PATIENCE_MS = 20_000;

/** With a body it is a POST. Only a voter's requests are short enough to give up on. */
export async function askSite(
  { origin, slug, token }: AnnouncementAddress,
  path: string,
  { body, isQuick }: { readonly body?: unknown; readonly isQuick?: boolean } = {},
): Promise<Response> {
  const response = await fetch(`${origin}/api/v1/announcements/${slug}/${path}`, {
    method: body === undefined ? "GET" : "POST",
    headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify(body),
    signal: isQuick ? AbortSignal.timeout(PATIENCE_MS) : undefined,
    // A redirect would take a code or a token to another site.
    redirect: "error",
  }).catch(() => {
    throw new SiteRefusal(0, `${origin || "The site"} did not answer. Check the address and your connection.`);
  });
  if (response.ok) return response;
  const { detail } = (await response.json().catch(() => ({}))) as { detail?: string };
  throw new SiteRefusal(
    response.status,
    detail?.split("\n").map(printable).join("\n") ?? `The site answered with status ${response.status}.`,
  );
}
