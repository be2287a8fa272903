"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useEffect, type ReactNode } from "react";

/**
 * A link within a page makes a history entry with no state, and Next ignores Back to such an entry. This gives it the
 * page's state. A call that carries Next's own state does not disturb its router.
 */
export function KeepHistory(): ReactNode {
  const pathname = usePathname();
  const search = useSearchParams();

  useEffect(() => {
    const page = { state: history.state as unknown, pathname: location.pathname };
    function mend(): void {
      if (history.state) return;
      if (location.pathname === page.pathname) history.replaceState(page.state, "");
      // Another page's entry, left before the scripts ran.
      else location.reload();
    }
    // Unlike hashchange, it also fires when the same link is followed twice.
    addEventListener("popstate", mend);
    return () => removeEventListener("popstate", mend);
  }, [pathname, search]);

  return null;
}
