import type { IncomingMessage } from "node:http";
import { isIPv6, type Socket } from "node:net";
import proxyAddress from "proxy-addr";
import { hashAddress } from "../lib/db/allowances.ts";
import { CLIENT_HEADER } from "../lib/http/rate-limit.ts";
import { HIDDEN_ADDRESS } from "../lib/runtime/site-address.ts";

const INTERNAL = /^(x-winnerset-|x-middleware-|x-nonce$|content-security-policy|forwarded$|x-real-ip$)/;

/** One subscriber holds a whole IPv6 /64, so that is what counts as one client. */
export function networkOf(address: string): string {
  // Some proxies add the port, which changes with every connection.
  const bare = address
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/^([\d.]+):\d+$/, "$1")
    .replace(/%.*/, "");
  if (!isIPv6(bare)) return bare;
  const [head, tail = []] = new URL(`http://[${bare}]`).hostname
    .slice(1, -1)
    .split("::")
    .map((part) => (part ? part.split(":").map((group) => Number.parseInt(group, 16)) : []));
  const groups = [...head, ...Array<number>(8 - head.length - tail.length).fill(0), ...tail];
  if (groups.slice(0, 6).join() === "0,0,0,0,0,65535") {
    return groups
      .slice(6)
      .flatMap((group) => [group >> 8, group & 255])
      .join(".");
  }
  return `${groups
    .slice(0, 4)
    .map((group) => group.toString(16))
    .join(":")}::/64`;
}

/** Gives a function that drops the headers a visitor must not set, and returns a key that stands for the client. */
export function clientIdentifier(trustedProxies: string[]): (request: IncomingMessage) => string {
  const isTrusted = proxyAddress.compile(trustedProxies);
  const direct = new WeakMap<Socket, string>();
  return (request) => {
    const { socket } = request;
    const isFromProxy = isTrusted(socket.remoteAddress ?? "", 0);
    const client = direct.get(socket) ?? hashAddress(networkOf(proxyAddress(request, isTrusted) ?? ""));
    if (!isFromProxy) direct.set(socket, client);
    for (const name of Object.keys(request.headers)) {
      if (INTERNAL.test(name) || (!isFromProxy && name.startsWith("x-forwarded-"))) {
        Reflect.deleteProperty(request.headers, name);
      }
    }
    request.headers[CLIENT_HEADER] = client;
    // Next would fill this in, and nothing past this point needs the address.
    request.headers["x-forwarded-for"] = HIDDEN_ADDRESS;
    return client;
  };
}
