// Whoever opens a vacancy may name other signers, so some of the earlier ones must be among those who sign its result.
import type { Signatory } from "./written-rules.ts";

interface Signing {
  readonly signaturesRequired: number;
  readonly signers: readonly Signatory[];
}

export interface SignerChange {
  /** The earlier signers whose keys are still named. */
  readonly kept: readonly Signatory[];
  /** How many of them must sign. */
  readonly needed: number;
}

/** Null if the same names have the same keys, or if nobody signs. */
export function signerChange(before: Signing, signers: readonly Signatory[]): SignerChange | null {
  const names = new Map(signers.map(({ name, publicKey }) => [publicKey, name]));
  const isSame =
    signers.length === before.signers.length &&
    before.signers.every(({ name, publicKey }) => names.get(publicKey) === name);
  if (isSame || before.signaturesRequired === 0) return null;
  const kept = before.signers.filter(({ publicKey }) => names.has(publicKey));
  const replaced = before.signers.length - kept.length;
  return { kept, needed: Math.max(1, before.signaturesRequired - replaced) };
}

/** How many more of the earlier signers must sign, after those who have. */
export function stillNeeded({ kept, needed }: SignerChange, signed: readonly { readonly publicKey: string }[]): number {
  const keys = new Set(signed.map(({ publicKey }) => publicKey));
  return Math.max(0, needed - kept.filter(({ publicKey }) => keys.has(publicKey)).length);
}
