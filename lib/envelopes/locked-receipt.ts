// A browser keeps a voter's receipt locked with their code, so that neither the browser nor the code alone shows scores.
import { armor, Decrypter, Encrypter } from "age-encryption";
import { parseVoteReceipt, type VoteReceipt } from "../audit/box/vote-receipt.ts";
import { readCode } from "./code.ts";

/** A code has 100 random bits, so it needs no stretching. */
const SCRYPT_WORK_FACTOR = 8;

const isLocked = (text: string): boolean => text.includes("-----BEGIN AGE ENCRYPTED FILE-----");

export async function lockReceipt(receipt: VoteReceipt, code: string): Promise<string> {
  const encrypter = new Encrypter();
  encrypter.setPassphrase(code);
  encrypter.setScryptWorkFactor(SCRYPT_WORK_FACTOR);
  return armor.encode(await encrypter.encrypt(JSON.stringify(receipt)));
}

/** Null if it is not locked with this code. */
export async function unlockReceipt(locked: string, code: string): Promise<VoteReceipt | null> {
  const decrypter = new Decrypter();
  decrypter.addPassphrase(code);
  try {
    return parseVoteReceipt(await decrypter.decrypt(armor.decode(locked), "text"));
  } catch {
    return null;
  }
}

/** A saved receipt as the verifier reads it. Null if it is locked with another code than the one typed. */
export async function unlockedText(saved: string, typedCode = ""): Promise<string | null> {
  if (!isLocked(saved)) return saved;
  const receipt = await unlockReceipt(saved, readCode(typedCode) ?? "");
  return receipt && JSON.stringify(receipt);
}
