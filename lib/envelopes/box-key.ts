// The box key is an age identity. Its file is one that the age program reads too.
import { Encrypter, generateX25519Identity, identityToRecipient } from "age-encryption";
import { InputError } from "../ballots/input-error.ts";

export const MOST_KEY_FILE_BYTES = 4096;

export interface BoxKey {
  /** AGE-SECRET-KEY-1… */
  readonly secret: string;
  /** age1… */
  readonly boxKey: string;
}

export async function newBoxKey(): Promise<BoxKey> {
  const secret = await generateX25519Identity();
  return { secret, boxKey: await identityToRecipient(secret) };
}

export function boxKeyFile({ secret, boxKey }: BoxKey): string {
  return `# Winnerset box key, version 1. It alone opens the ballots. Keep it secret.\n# public key: ${boxKey}\n${secret}\n`;
}

/** From its file, or as it was typed from the printed sheet. */
export async function readBoxKey(text: string): Promise<BoxKey> {
  const letters = text.replace(/^\s*#.*$/gm, "").replace(/[\s\p{Pd}]/gu, "");
  const [, body] = /^AGESECRETKEY1(\w+)$/i.exec(letters) ?? [];
  if (!body) throw new InputError("This is not a box key. A box key is one line that starts with AGE-SECRET-KEY-1.");
  const secret = `AGE-SECRET-KEY-1${body.toUpperCase()}`;
  try {
    return { secret, boxKey: await identityToRecipient(secret) };
  } catch {
    throw new InputError("This box key has a wrong or missing character. Compare it with the printed sheet.");
  }
}

/** Whether a voter can seal to it. A mistyped key fails its checksum. */
export async function canSealTo(boxKey: string): Promise<boolean> {
  try {
    await sealTo(boxKey, "");
    return true;
  } catch {
    return false;
  }
}

export function sealTo(boxKey: string, text: string): Promise<Uint8Array> {
  const encrypter = new Encrypter();
  encrypter.addRecipient(boxKey);
  return encrypter.encrypt(text);
}
