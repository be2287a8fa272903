import { headers } from "next/headers";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { enforceRateLimit } from "@/lib/http/rate-limit.ts";
import { isRefusal } from "@/lib/runtime/refusal.ts";
import { t } from "@/lib/language/translate.ts";

export type Attempt<Result> = { result: Result; fault?: undefined } | { result?: undefined; fault: string };

/** Does the work that a page's address asks for, out of the visitor's allowance, or says why not. */
export async function attempt<Result>(work: () => Promise<Result>): Promise<Attempt<Result>> {
  try {
    await enforceRateLimit("compute", await headers());
    return { result: await work() };
  } catch (error) {
    if (isInputError(error)) return { fault: error.message };
    // Others may be served this page from the cache, so it blames nobody.
    if (isRefusal(error)) return { fault: t("frame.busy") };
    throw error;
  }
}
