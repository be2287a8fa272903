/** In order. Ids are stable, and a new check goes at the end so that numbers are too. */
export const CHECK_TITLES = {
  key: "The site's key is the one you expect",
  manifest: "The rules are the ones that were published",
  lot: "The lot follows from its seed",
  ballots: "The ballots are the ones that were published",
  log: "The log is whole, and signed by the site",
  order: "Events came in a legal order",
  deadline: "Nothing got in after the deadline",
  quality: "Every submission's quality (Q) is right",
  best: "The winners are the best set submitted",
  tie: "Any tie was broken by the lot",
  proof: "The proof that no set is better holds",
  signatures: "The commissioners signed this result",
  certificate: "The certificate says what the log says",
  names: "Display names are the ones submitted",
  receipt: "Your receipt is honoured",
} as const;

export type CheckId = keyof typeof CHECK_TITLES;

export interface Outcome {
  /** "skipped": there was nothing to check, or an earlier failure left no way to. */
  readonly status: "passed" | "failed" | "skipped";
  /** May quote names from the bundle, so it is untrusted text. */
  readonly detail: string;
  /** After a failure, the faults beyond the one in `detail`. */
  readonly more: readonly string[];
}

export interface Check extends Outcome {
  readonly number: number;
  readonly id: CheckId;
  readonly title: string;
}

export type ElectionState = "open" | "closed" | "certified" | "void";

export interface Report {
  /** No check failed. That alone does not make a result final. */
  readonly ok: boolean;
  /** No check failed and the election is certified. */
  readonly final: boolean;
  readonly summary: string;
  /** What the bundle claims; like the fields below, it is established only if `ok`. */
  readonly state: ElectionState;
  readonly election: { readonly origin: string; readonly slug: string; readonly title: string };
  readonly fingerprint: string;
  readonly siteKey: string;
  readonly keyPinned: boolean;
  readonly checkpoint: string;
  /** The set fixed at the close, or before it the record. */
  readonly result: {
    readonly winners: readonly string[];
    readonly q: string;
    readonly qExact: string | null;
    readonly status: "optimal" | "feasible";
  } | null;
  /** The text for a commissioner to sign. Null unless `ok`, and closed or certified. */
  readonly statement: string | null;
  readonly signers: readonly { readonly name: string; readonly publicKey: string; readonly signed: boolean }[];
  readonly checks: readonly Check[];
}

export interface Progress {
  readonly step: string;
  /** From 0 to 1 within the step; null where that is unknown. */
  readonly share: number | null;
}

export type OnProgress = (progress: Progress) => void;
