/** The code of a failed request that has its own words, or else the site's. */
export async function causeOf(response: Response | null): Promise<string> {
  if (response?.status === 429) return "tooFast";
  const problem = (await response?.json().catch(() => null)) as { detail?: string } | null | undefined;
  if (!problem?.detail) return "unreachable";
  return response?.status === 503 ? "busy" : problem.detail;
}

/** Calls a route of an election. It rejects with a cause for `troubleInWords`, as a worker has no catalogue. */
export async function askSite(slug: string, route: string, init: RequestInit): Promise<Response> {
  const response = await fetch(`/api/v1/elections/${slug}/${route}`, init).catch(() => null);
  if (response?.ok) return response;
  throw new Error(await causeOf(response));
}
