import { enforceClientRateLimit, refuseKnownFlooder } from "../db/allowances.ts";
import { isSameSecret } from "./secrets.ts";

/**
 * Checks a token that the operator chose, and that may be guessable. Only wrong ones count against the client's limit.
 * Past it the right one is refused too, or the answer would still tell them apart.
 */
export async function isOperatorsToken(given: string, token: string | undefined, client: string): Promise<boolean> {
  refuseKnownFlooder("token", client);
  if (token && isSameSecret(given, token)) return true;
  await enforceClientRateLimit("token", client);
  return false;
}
