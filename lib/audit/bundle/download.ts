import { InputError } from "../../ballots/input-error.ts";
import { requireBundleSize } from "./read.ts";

const ELECTION_PATH = /^(.*?)\/(?:e|api\/v1\/elections)\/([A-Za-z0-9_-]+)(?:\/|$)/;
const SILENCE_SECONDS = 60;

export interface ElectionAddress {
  readonly slug: string;
  /** With no slash at its end. */
  readonly api: string;
}

/** Takes any page of an election, or any of its API routes. */
export function electionAddress(address: string): ElectionAddress {
  const url = URL.canParse(address) ? new URL(address) : null;
  const match = url && /^https?:$/.test(url.protocol) ? ELECTION_PATH.exec(url.pathname) : null;
  if (!url || !match) {
    throw new InputError(`${address} is not an election's address, such as https://vote.example.org/e/council-2030.`);
  }
  return { slug: match[2], api: `${url.origin}${match[1]}/api/v1/elections/${match[2]}` };
}

/** `fetch` says only "fetch failed"; the reason is further down. */
export function networkFault(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError) return networkFault(error.errors[0]);
  return error.cause ? networkFault(error.cause) : error.message;
}

export async function downloadBundle(
  { api }: ElectionAddress,
  onBytes?: (received: number) => void,
): Promise<Uint8Array> {
  const url = `${api}/audit.zip`;
  const abort = new AbortController();
  const giveUp = (): void => abort.abort(new Error(`nothing came for ${SILENCE_SECONDS} seconds`));
  let timer = setTimeout(giveUp, SILENCE_SECONDS * 1000);
  try {
    const response = await fetch(url, { signal: abort.signal, cache: "no-store" });
    if (response.status === 404) throw new InputError(`There is no published election at ${api}.`);
    if (response.status === 429) throw new InputError("The site is limiting downloads. Wait a minute and try again.");
    if (!response.ok || !response.body) throw new InputError(`The site answered ${response.status} for ${url}.`);
    requireBundleSize(Number(response.headers.get("content-length")));

    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const reader = response.body.getReader();
    let received = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      requireBundleSize((received += next.value.length));
      chunks.push(next.value);
      onBytes?.(received);
      clearTimeout(timer);
      timer = setTimeout(giveUp, SILENCE_SECONDS * 1000);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Could not download ${url}: ${networkFault(error)}.`);
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}
