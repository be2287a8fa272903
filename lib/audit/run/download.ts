import { CodedError, demand, say } from "../message.ts";
import type { OnProgress } from "../verify/outcome.ts";

const SILENCE_SECONDS = 60;
const LONGEST_WAIT_SECONDS = 60;
const MOST_WAITS = 5;

/** `fetch` says only "fetch failed"; the reason is further down. */
export function networkFault(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError) return networkFault(error.errors[0]);
  return error.cause ? networkFault(error.cause) : error.message;
}

/** The body, or else how many seconds the site asks us to wait. */
async function attempt(
  url: string,
  kind: string,
  limit: number,
  onProgress?: OnProgress,
): Promise<Uint8Array | number> {
  const abort = new AbortController();
  const giveUp = (): void => abort.abort(new Error(`nothing came for ${SILENCE_SECONDS} seconds`));
  let timer = setTimeout(giveUp, SILENCE_SECONDS * 1000);
  try {
    const response = await fetch(url, { signal: abort.signal, cache: "no-store" });
    demand(response.status !== 404, "notPublished", { kind, url: url.replace(/\/audit\.zip$/, "") });
    if (response.status === 429) return Number(response.headers.get("retry-after") ?? Infinity);
    demand(response.ok && response.body, "siteAnswered", { status: response.status, url });
    const requireSize = (bytes: number): void => demand(bytes <= limit, "downloadTooLarge", { url, limit });
    requireSize(Number(response.headers.get("content-length")));

    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const reader = response.body.getReader();
    let received = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      requireSize((received += next.value.length));
      chunks.push(next.value);
      onProgress?.({ step: say("progressDownloading"), share: null });
      clearTimeout(timer);
      timer = setTimeout(giveUp, SILENCE_SECONDS * 1000);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    if (error instanceof CodedError) throw error;
    throw new CodedError(say("downloadFailed", { url, cause: networkFault(error) }));
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}

/** Waits out a site's rate limit, which an announcement of many contests will meet. */
export async function download(url: string, kind: string, limit: number, onProgress?: OnProgress): Promise<Uint8Array> {
  for (let waits = 0; ; waits++) {
    const answer = await attempt(url, kind, limit, onProgress);
    if (typeof answer !== "number") return answer;
    demand(waits < MOST_WAITS && answer <= LONGEST_WAIT_SECONDS, "downloadsLimited");
    await new Promise((resume) => setTimeout(resume, 1000 * answer));
  }
}
