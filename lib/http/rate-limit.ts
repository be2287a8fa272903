import { enforceClientRateLimit, hashAddress, type Bucket } from "../db/allowances.ts";
import { requirePublished, type PublishedElection } from "../elections/election.ts";
import { currentStatus } from "../elections/views/status.ts";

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

/** An audit of an announcement fetches hundreds of small bundles, so a small election's file counts as a calculation. */
export async function requireDownloadable(slug: string, client: string): Promise<PublishedElection> {
  const election = await requirePublished(slug);
  const { voters, candidates } = election.manifest;
  // Anyone can lengthen the log, so few ballots are not enough.
  const isSmall = voters * candidates.length < 200_000 && (await currentStatus(election)).logSize < 1000;
  await enforceClientRateLimit(isSmall ? "compute" : "download", client);
  return election;
}
