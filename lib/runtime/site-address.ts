// A manifest or an announcement names the site for good, so none is signed while that name is plainly a wrong guess.
import type { IncomingHttpHeaders } from "node:http";
import { Refusal } from "./refusal.ts";
import { settings, siteOrigin } from "./settings.ts";
import { currentAddressDoubt, type AddressDoubt } from "./visitor.ts";

const THIS_MACHINE = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/;
/** What the server puts in X-Forwarded-For, and Next passes on when it calls the site itself. */
export const HIDDEN_ADDRESS = "unknown";

/** None if the operator has set the address, or the request bears out the guess. A forged header harms only its sender. */
export function addressDoubtOf(headers: IncomingHttpHeaders): AddressDoubt | undefined {
  if (settings().publicUrl) return undefined;
  const guessed = new URL(siteOrigin()).hostname;
  const hosts = [headers["x-forwarded-host"], headers.host].map((host) => host && `http://${host}`);
  const other = [headers.origin, ...hosts]
    .map((address) => URL.parse(address ?? ""))
    .find((url) => url && url.hostname !== guessed && !THIS_MACHINE.test(url.hostname));
  if (other) return { reachedAt: other.host };
  const isProxied =
    headers.forwarded !== undefined || (headers["x-forwarded-for"] ?? HIDDEN_ADDRESS) !== HIDDEN_ADDRESS;
  return isProxied ? { reachedAt: null } : undefined;
}

/** Why the current request cannot publish, and what to do about it. Null if it can. */
export function addressObstacle(): string | null {
  const doubt = currentAddressDoubt();
  if (!doubt) return null;
  const mismatch = doubt.reachedAt
    ? `Publishing would sign the site’s address as ${siteOrigin()} for good, but you reached it at ${doubt.reachedAt}.`
    : `Publishing would sign the site’s address as ${siteOrigin()} for good, but you reached it through a proxy.`;
  return `${mismatch} Ask the site’s operator to set WINNERSET_PUBLIC_URL to the address that visitors use, and to restart it. Then publish again.`;
}

export function requireSettledAddress(): void {
  const obstacle = addressObstacle();
  if (obstacle) throw new Refusal("conflict", obstacle);
}

/** Over plain HTTP a code could be overheard, and browsers withhold the cryptography that seals a ballot. */
export function requireSecureAddress(): void {
  const { protocol, hostname, origin } = new URL(siteOrigin());
  if (protocol === "https:" || THIS_MACHINE.test(hostname)) return;
  throw new Refusal(
    "conflict",
    `A vote on this site needs HTTPS, but the site’s address is ${origin}. Ask its operator to put a TLS proxy in front, and to set WINNERSET_PUBLIC_URL to that address.`,
  );
}
