import type { SiteRefusal } from "@/lib/envelopes/ask-site.ts";

export const statusOf = (error: unknown): number => (error as Partial<SiteRefusal>).status ?? 0;

/** Why a voter's request did not go through. */
export function troubleWith(error: unknown): string {
  const status = statusOf(error);
  if (status === 403) {
    return "This code does not work here. Check it for a typing mistake. If you were sent a new code, use that one.";
  }
  if (status === 429) return "This code does not work here, and many wrong ones were tried. Check it, then try again.";
  if (status >= 400 && status < 500) return (error as SiteRefusal).message;
  return "The site did not answer. Check your connection, and try again.";
}
