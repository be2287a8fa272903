import { bytesToHex, hexToBytes, randomBytes } from "@noble/hashes/utils.js";
import * as z from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { hexField, parseFields, parseJson, publicKeyField, requireFormat } from "../fields.ts";
import { say } from "../message.ts";
import { withSentences } from "../run/words.ts";
import { signerFromSecret, type Signer } from "./sign.ts";

const FORMAT = { name: "winnerset-signing-key", versions: [1] } as const;
const SECRET_BYTES = 32;

const keyFileSchema = z.strictObject({
  format: z.literal(FORMAT.name),
  version: z.literal(1),
  publicKey: publicKeyField,
  secretKey: hexField(SECRET_BYTES),
});

/** A commissioner's new key. `text` is the file, which stays with them; only `publicKey` goes to the site. */
export function generateKeyFile(): { text: string; publicKey: string } {
  const secret = randomBytes(SECRET_BYTES);
  const publicKey = bytesToHex(signerFromSecret(secret).publicKey);
  const file = { format: FORMAT.name, version: 1, publicKey, secretKey: bytesToHex(secret) };
  return { text: `${JSON.stringify(file, null, 2)}\n`, publicKey };
}

export function readKeyFile(text: string): Signer {
  const { publicKey, secretKey } = withSentences(() => {
    const what = say("theKeyFile");
    const json = parseJson(text.replace(/^\uFEFF/, ""), what);
    requireFormat(json, FORMAT, what);
    return parseFields(keyFileSchema, json, what);
  });
  const signer = signerFromSecret(hexToBytes(secretKey));
  if (bytesToHex(signer.publicKey) !== publicKey) {
    throw new InputError("The key file is damaged: its secret key does not match its public key.");
  }
  return signer;
}
