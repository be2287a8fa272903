import type { SiteRefusal } from "@/lib/envelopes/ask-site.ts";
import { t } from "@/lib/language/translate.ts";

export const statusOf = (error: unknown): number => (error as Partial<SiteRefusal>).status ?? 0;
export const isRefused = (error: unknown): boolean => statusOf(error) >= 400 && statusOf(error) < 500;

/** Why a voter's request did not go through. */
export function troubleWith(error: unknown): string {
  if (statusOf(error) === 403) return t("vote.trouble.wrongCode");
  if (statusOf(error) === 429) return t("vote.trouble.manyWrongCodes");
  return t(isRefused(error) ? "vote.trouble.refused" : "vote.trouble.noAnswer");
}
