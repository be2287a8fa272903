import { InputError } from "../../lib/ballots/input-error.ts";
import { readCode } from "../../lib/envelopes/code.ts";
import { readSmallText } from "./files.ts";

/** Its JSON. One that a browser saved is locked with the voter's code. */
export async function readVoteReceipt(path: string, code = ""): Promise<string> {
  const text = await readSmallText(path, "a voter's receipt", 4 * 1024 ** 2);
  const { isLocked, unlockReceipt } = await import("../../lib/envelopes/locked-receipt.ts");
  if (!isLocked(text)) return text;
  const receipt = await unlockReceipt(text, readCode(code) ?? "");
  if (!receipt) throw new InputError(`${path} is locked. Give the code that you voted with, as --code.`);
  return JSON.stringify(receipt);
}
