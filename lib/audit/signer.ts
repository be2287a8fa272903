import { ed25519 } from "@noble/curves/ed25519.js";
import { hexToBytes } from "@noble/hashes/utils.js";

/** The test takes milliseconds, and hundreds of contests name the same few keys. */
const soundKeys = new Set<string>();
const MOST_KEYS_REMEMBERED = 1000;

/** Whether 64 hex digits name a key that only its holder can sign for: anyone can sign for a point of small order. */
export function isPublicKey(hex: string): boolean {
  if (soundKeys.has(hex)) return true;
  if (!/^[0-9a-f]{64}$/.test(hex)) return false;
  try {
    const point = ed25519.Point.fromHex(hex);
    const isSound = !point.isSmallOrder() && point.isTorsionFree();
    if (isSound && soundKeys.size < MOST_KEYS_REMEMBERED) soundKeys.add(hex);
    return isSound;
  } catch {
    return false;
  }
}

/**
 * False for a malformed key or signature too. RFC 8032 allows two equations, which disagree where R has a
 * part of small order; refusing such an R makes every verifier give one answer.
 */
export function verifySignature(publicKey: string, message: Uint8Array, signature: string): boolean {
  if (!/^[0-9a-f]{128}$/.test(signature) || !isPublicKey(publicKey)) return false;
  return (
    ed25519.verify(hexToBytes(signature), message, hexToBytes(publicKey), { zip215: false }) &&
    ed25519.Point.fromHex(signature.slice(0, 64)).isTorsionFree()
  );
}
