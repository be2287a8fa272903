import "@/components/check/verify/without-eval.ts";
import { bytesToHex } from "@noble/hashes/utils.js";
import { generateKeyFile, readKeyFile } from "@/lib/audit/write/key-file.ts";
import { signStatement } from "@/lib/audit/write/sign.ts";
import { InputError, isInputError } from "@/lib/ballots/input-error.ts";

export const KEY_FILE_NAME = "winnerset-signing-key.json";
const MAX_KEY_FILE_BYTES = 4096;

export function saveNewKeyFile(): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([generateKeyFile().text], { type: "application/json" }));
  link.download = KEY_FILE_NAME;
  link.click();
}

interface Key {
  readonly publicKey: string;
  sign(statement: string): string;
}

export async function openKeyFile(file: File | undefined): Promise<Key> {
  if (!file) throw new InputError("Choose your key file.");
  if (file.size > MAX_KEY_FILE_BYTES) throw new InputError("This file is too large to be a key file.");
  const signer = readKeyFile(await file.text());
  return { publicKey: bytesToHex(signer.publicKey), sign: (statement) => signStatement(statement, signer).signature };
}

export function problemText(error: unknown): string {
  return isInputError(error) ? error.message : `That did not work, and nothing was sent. ${String(error)}`;
}
