import { demand } from "../message.ts";

const PATH = /^(.*?)\/(e|a|api\/v1\/elections|api\/v1\/announcements)\/([A-Za-z0-9_-]+)(?:\/|$)/;

export interface Address {
  readonly kind: "election" | "announcement";
  readonly slug: string;
  /** Both with no slash at the end. */
  readonly site: string;
  readonly api: string;
}

/** Takes any page of an election or an announcement, or any of its API routes. */
export function readAddress(address: string): Address {
  const url = URL.canParse(address) ? new URL(address) : null;
  const match = url && /^https?:$/.test(url.protocol) ? PATH.exec(url.pathname) : null;
  demand(url && match, "notAnAddress", { address });
  const [, prefix, area, slug] = match;
  const kind = area === "e" || area.endsWith("elections") ? "election" : "announcement";
  const site = `${url.origin}${prefix}`;
  return { kind, slug, site, api: `${site}/api/v1/${kind}s/${slug}` };
}
