import { InputError } from "../../lib/ballots/input-error.ts";
import { LIMITS } from "../../lib/ballots/limits.ts";
import { readSmallText } from "./files.ts";

/** Its JSON. One that a browser saved is locked with the voter's code. */
export async function readVoteReceipt(path: string, code = ""): Promise<string> {
  const text = await readSmallText(path, "a voter's receipt", LIMITS.receiptBytes);
  const { unlockedText } = await import("../../lib/envelopes/locked-receipt.ts");
  const receipt = await unlockedText(text, code);
  if (receipt === null) throw new InputError(`${path} is locked. Give the code that you voted with, as --code.`);
  return receipt;
}
