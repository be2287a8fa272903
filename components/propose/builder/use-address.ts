import { useEffect } from "react";

/**
 * Keeps the picks in the address, so that they outlast a reload or a visit to another page.
 *
 * Next must not hear of the change. It would drop a submission that is on its way, and take the answer to its next
 * refresh for another page's, which ends in a full reload. It ignores a call that carries its own state.
 */
export function useAddress(path: string): void {
  // After every render, since Next puts its own address back whenever it redraws the page.
  useEffect(() => {
    function write(): void {
      // Back changes the address before the page.
      if (location.pathname !== path.split("?")[0]) return;
      if (!history.state || location.pathname + location.search === path) return;
      try {
        history.replaceState(history.state, "", path + location.hash);
      } catch {
        // Safari limits how often. The next render catches up.
      }
    }
    write();
    addEventListener("hashchange", write);
    return () => removeEventListener("hashchange", write);
  });
}
