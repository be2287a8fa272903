import { bytesToHex } from "@noble/hashes/utils.js";
import { readKeyFile } from "@/lib/audit/key-file.ts";
import type { Signer } from "@/lib/audit/signer.ts";
import { InputError, isInputError } from "@/lib/ballots/input-error.ts";

const MAX_KEY_FILE_BYTES = 4096;

export async function openKeyFile(file: File | undefined): Promise<{ signer: Signer; publicKey: string }> {
  if (!file) throw new InputError("Choose your key file.");
  if (file.size > MAX_KEY_FILE_BYTES) throw new InputError("This file is too large to be a key file.");
  const signer = readKeyFile(await file.text());
  return { signer, publicKey: bytesToHex(signer.publicKey) };
}

export function problemText(error: unknown): string {
  return isInputError(error) ? error.message : `That did not work, and nothing was sent. ${String(error)}`;
}
