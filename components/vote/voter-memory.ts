// What a voter's browser keeps. The tab holds the code and the picks until the ballot is cast, and then neither.
// The browser holds receipts, each locked with its code.
import { recall, remember } from "@/components/ui/tab-memory.ts";
import type { VoteReceipt } from "@/lib/audit/box/vote-receipt.ts";
import { lockReceipt, unlockReceipt } from "@/lib/envelopes/locked-receipt.ts";
import type { SealedVote } from "@/lib/envelopes/voting.ts";

/** By contest, then by candidate. */
export type Picks = ReadonlyMap<string, readonly (number | null)[]>;

export interface Draft {
  readonly code: string;
  readonly picks: Picks;
  /** The contest in view. One past the last is the review. */
  readonly step: number;
  /** These picks as they were sent, while the site has not answered. */
  readonly sealed?: SealedVote;
}

type StoredDraft = Omit<Draft, "picks"> & { readonly picks: [string, (number | null)[]][] };

const draftKey = (fingerprint: string): string => `vote ${fingerprint}`;
const receiptPrefix = (fingerprint: string): string => `winnerset receipt 1 ${fingerprint} `;

export function recallDraft(fingerprint: string): Draft | undefined {
  const stored = recall<StoredDraft>(draftKey(fingerprint));
  return stored && { ...stored, picks: new Map(stored.picks) };
}

/** Null forgets it. */
export function rememberDraft(fingerprint: string, draft: Draft | null): void {
  remember(draftKey(fingerprint), draft && { ...draft, picks: [...draft.picks] });
}

export interface KeptReceipt {
  readonly locked: string;
  /** A browser may refuse its storage. */
  readonly isKept: boolean;
}

/** One `slot` holds one ballot's receipt. It is random, since an envelope's hash would say whose that envelope is. */
export async function keepReceipt(receipt: VoteReceipt, code: string, slot: string): Promise<KeptReceipt> {
  const locked = await lockReceipt(receipt, code);
  try {
    localStorage.setItem(receiptPrefix(receipt.announcement) + slot, locked);
    return { locked, isKept: true };
  } catch {
    return { locked, isKept: false };
  }
}

function lockedReceipts(fingerprint: string): string[] {
  try {
    const kept = Object.entries<string>(localStorage);
    return kept.flatMap(([key, locked]) => (key.startsWith(receiptPrefix(fingerprint)) ? locked : []));
  } catch {
    return [];
  }
}

/** Those in this browser, and in a file that the voter saved, that open with this code. */
export async function receiptsFor(fingerprint: string, code: string, file?: string): Promise<VoteReceipt[]> {
  const locked = [...lockedReceipts(fingerprint), ...(file ? [file] : [])];
  const receipts = await Promise.all(locked.map((text) => unlockReceipt(text, code)));
  return receipts.flatMap((receipt) => (receipt?.announcement === fingerprint ? receipt : []));
}
