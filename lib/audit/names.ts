import { bytesToHex, concatBytes, hexToBytes, randomBytes } from "@noble/hashes/utils.js";
import { sha256Hex, utf8 } from "./encoding.ts";

export const SALT_BYTES = 16;

export function hashName(salt: string, name: string): string {
  return sha256Hex(concatBytes(hexToBytes(salt), utf8(name)));
}

/** The log gets only `nameHash`. Withholding the name and its salt then hides the name for good. */
export function saltName(name: string): { salt: string; nameHash: string } {
  const salt = bytesToHex(randomBytes(SALT_BYTES));
  return { salt, nameHash: hashName(salt, name) };
}
