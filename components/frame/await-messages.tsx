"use client";

import { use, type ReactNode } from "react";

const arrival =
  typeof window === "undefined" || "winnersetCatalogue" in window
    ? null
    : new Promise((resolve) => addEventListener("messages", resolve));

/** The messages come in a script of their own. The page stays as the server drew it until they are there. */
export function AwaitMessages({ children }: { children: ReactNode }): ReactNode {
  if (arrival) use(arrival);
  return children;
}
