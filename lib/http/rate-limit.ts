import { enforceClientRateLimit, hashAddress, type Bucket } from "../db/allowances.ts";

/** Set by the HTTP server, which drops any that a visitor sends. */
export const CLIENT_HEADER = "x-winnerset-client";

export function clientKey(headers: Headers): string {
  return headers.get(CLIENT_HEADER) ?? "local";
}

export function enforceRateLimit(bucket: Bucket, headers: Headers): Promise<void> {
  return enforceClientRateLimit(bucket, clientKey(headers));
}

/** Limits by something other than the address, such as an account. Only a keyed hash of it is stored. */
export function enforceRateLimitFor(bucket: Bucket, subject: string): Promise<void> {
  return enforceClientRateLimit(bucket, hashAddress(subject));
}
