import type { BlankPolicy, RuleName } from "../../quality/rules.ts";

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
  announcement: "The rules are the ones that were announced",
  vacancy: "Nothing changed but the vacancy",
  checkpoint: "The log agrees with your saved checkpoint",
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

/** Candidates go by name, and fractions are "p/q". */
export interface ReportedRules {
  readonly candidates: readonly string[];
  readonly voters: number;
  readonly scale: { readonly min: string; readonly max: string; readonly steps: number };
  readonly seats: number;
  readonly rule: RuleName;
  readonly delta: string;
  readonly weights: readonly string[] | null;
  readonly blank: BlankPolicy;
  readonly require: readonly string[];
  readonly exclude: readonly string[];
  /** `values` goes by candidate. */
  readonly groups: readonly { readonly column: string; readonly values: readonly (string | null)[] }[];
  readonly quotas: readonly {
    readonly column: string;
    readonly value: string;
    readonly min: number;
    readonly max: number | null;
  }[];
  readonly lot: readonly string[];
  readonly lotSeed: string | null;
  readonly signaturesRequired: number;
}

export interface ReportedAmendment {
  readonly type: "withdrawal" | "cancellation";
  /** These three are null for a cancellation. */
  readonly contest: string | null;
  readonly contestTitle: string | null;
  readonly candidate: string | null;
  readonly time: string;
  readonly reason: string;
  readonly votingHadOpened: boolean;
}

export interface ReportedAnnouncement {
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  readonly fingerprint: string;
  readonly publishedAt: string;
  readonly votingOpens: string;
  /** In an election's report, those that bear on its contest. */
  readonly amendments: readonly ReportedAmendment[];
}

export interface ReceiptAnswer {
  /** The submission's id and time, as the receipt gives them. */
  readonly id: string;
  readonly time: string;
  readonly honoured: boolean;
  /** Null unless it is honoured. */
  readonly winners: readonly string[] | null;
  readonly detail: string;
  /** Only for a receipt that names another election: its address, with no scheme. It then shows nothing here. */
  readonly otherElection?: string;
}

export interface Report {
  /** No check failed. That alone does not make a result final. */
  readonly ok: boolean;
  /** No check failed, the election is certified, and its signers had the authority. */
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
  /** The text for a commissioner to sign. Null unless `ok`, closed or certified, and recounted in full. */
  readonly statement: string | null;
  readonly signers: readonly { readonly name: string; readonly publicKey: string; readonly signed: boolean }[];
  /** It fills a vacancy with other signers than before. An earlier signer who signs agrees to that. */
  readonly signersChanged: boolean;
  /** The first 15 are always there, and the others only where they have a subject. */
  readonly checks: readonly Check[];
  readonly rules: ReportedRules;
  /** By the site's clock, it follows from an announcement made before voting opened and before its ballots came out. */
  readonly announcedBeforeVote: boolean;
  readonly announcement: ReportedAnnouncement | null;
  readonly vacancy: {
    readonly election: string;
    readonly leaving: readonly string[];
    readonly unavailable: readonly string[];
    readonly reason: string;
  } | null;
  /** How many entries there are, and the time of the last. Nothing later can show. */
  readonly log: { readonly size: number; readonly endsAt: string | null };
  /** How many submissions `resultOnly` left unscored. */
  readonly skippedSubmissions: number;
  /** One for each receipt given, unless the log is too unsound to hold it against. */
  readonly receipts: readonly ReceiptAnswer[];
  /** Sentences on what breaks no rule, but should be looked at. */
  readonly warnings: readonly string[];
  /** Sentences on the announcement, the vacancy and the end of the log. */
  readonly notes: readonly string[];
}

export interface ContestReport {
  readonly slug: string;
  readonly title: string;
  /** "announced": the site shows no count of it, or void ones alone. "unknown": its elections could not be verified. */
  readonly state: "announced" | "unopposed" | "cancelled" | "unknown" | Exclude<ElectionState, "void">;
  /** Of the contest itself. Null until they are fixed and verified. */
  readonly winners: readonly string[] | null;
  /** Who holds a seat now, after any vacancies. Null until the first certificate. */
  readonly sitting: readonly string[] | null;
  readonly ok: boolean;
  /** What is wrong besides the failed checks of its elections. */
  readonly faults: readonly string[];
  /** Why an election could not be downloaded or read. */
  readonly errors: readonly string[];
  /** Void ones and vacancies too. */
  readonly elections: readonly Report[];
}

export const CONTEST_STATES: Record<ContestReport["state"], string> = {
  announced: "not counted yet",
  unopposed: "unopposed",
  cancelled: "cancelled",
  open: "open for submissions",
  closed: "awaiting signatures",
  certified: "certified",
  unknown: "not verified",
};

export interface AnnouncementReport {
  /** Nothing failed, and everything could be read. */
  readonly ok: boolean;
  /** `ok`, and every contest is certified or unopposed. */
  readonly final: boolean;
  readonly summary: string;
  readonly announcement: ReportedAnnouncement;
  readonly fingerprint: string;
  readonly siteKey: string;
  readonly keyPinned: boolean;
  /** What is wrong with the announcement itself. */
  readonly faults: readonly string[];
  readonly contests: readonly ContestReport[];
  readonly receipts: readonly ReceiptAnswer[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export interface Progress {
  readonly step: string;
  /** From 0 to 1 within the step; null where that is unknown. */
  readonly share: number | null;
}

export type OnProgress = (progress: Progress) => void;
