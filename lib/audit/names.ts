import { bytesToHex, concatBytes, hexToBytes, randomBytes } from "@noble/hashes/utils.js";
import * as z from "zod";
import { decodeUtf8, sha256Hex, utf8 } from "./encoding.ts";
import { submissionIdField } from "./entries.ts";
import { hexField, parseCanonical, textField } from "./fields.ts";
import { say } from "./message.ts";

const SALT_BYTES = 16;

const displayNameSchema = z.strictObject({ id: submissionIdField, name: textField, salt: hexField(SALT_BYTES) });
export type DisplayName = z.infer<typeof displayNameSchema>;

export function parseName(line: Uint8Array, index: number): DisplayName {
  const what = say("lineOfFile", { line: index + 1, file: "names.jsonl" });
  return parseCanonical(displayNameSchema, decodeUtf8(line, what), what);
}

export function hashName(salt: string, name: string): string {
  return sha256Hex(concatBytes(hexToBytes(salt), utf8(name)));
}

/** The log gets only `nameHash`. Withholding the name and its salt then hides the name for good. */
export function saltName(name: string): { salt: string; nameHash: string } {
  const salt = bytesToHex(randomBytes(SALT_BYTES));
  return { salt, nameHash: hashName(salt, name) };
}
