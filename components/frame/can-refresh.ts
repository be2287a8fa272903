const PATIENCE_MS = 10_000;

/** When a refresh fails, Next loads the page whole and all that was typed is lost. So a page with a form asks first. */
export async function canRefresh(): Promise<boolean> {
  if (!document.querySelector("form")) return navigator.onLine;
  const { pathname } = location;
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const answer = await fetch("/api/health", { cache: "no-store", signal }).catch(() => null);
  // The reader may have moved on to a page that wants no refresh.
  return answer?.ok === true && location.pathname === pathname;
}
