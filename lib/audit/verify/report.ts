// What the verifier answers. `Text` is a Message in the core, and a sentence once it has been put into words.
import type { Manifest } from "../manifest.ts";
import type { CertifiedRanking } from "../ranking.ts";
import type { Message } from "../message.ts";
import type { Inputs, Turnout } from "../turnout.ts";

/** In order. Ids are stable, and a new check goes at the end so that numbers are too. */
export const CHECKS = [
  "key",
  "manifest",
  "lot",
  "ballots",
  "log",
  "order",
  "deadline",
  "quality",
  "best",
  "tie",
  "proof",
  "signatures",
  "certificate",
  "names",
  "receipt",
  "announcement",
  "vacancy",
  "checkpoint",
  "ranking",
  "box",
  "vote",
  "turnout",
] as const;

export type CheckId = (typeof CHECKS)[number];

export interface Outcome<Text = Message> {
  /** "skipped": there was nothing to check, or an earlier failure left no way to. */
  readonly status: "passed" | "failed" | "skipped";
  /** May quote names from the bundle, so it is untrusted text. */
  readonly detail: Text;
  /** After a failure, the faults beyond the one in `detail`. */
  readonly more: readonly Text[];
}

export interface Check<Text = string> extends Outcome<Text> {
  readonly number: number;
  readonly id: CheckId;
  readonly title: Text;
  /** That of `detail`, which is the same in every language. */
  readonly code: string;
}

export type ElectionState = "open" | "closed" | "certified" | "void";

/** Candidates go by name, and fractions are "p/q". */
export type ReportedRules = Record<"require" | "exclude" | "lot", readonly string[]> &
  Required<Pick<Manifest, "candidates" | "voters" | "scale" | "groups" | "quotas" | "signaturesRequired">> &
  Pick<Manifest, "seats" | "rule" | "delta" | "weights" | "blank" | "lotSeed">;

export interface ReportedAmendment {
  readonly type: "withdrawal" | "cancellation" | "extension" | "inquorate";
  /** An extension's. */
  readonly votingCloses?: string;
  /** These three are a withdrawal's. An inquorate contest has the first two. */
  readonly contest: string | null;
  readonly contestTitle: string | null;
  readonly candidate: string | null;
  /** They were elected unopposed, and left. */
  readonly resigned: boolean;
  readonly relaxesQuotas: boolean;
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

export interface ReceiptAnswer<Text = string> {
  /** The submission's id and time, as the receipt gives them. */
  readonly id: string;
  readonly time: string;
  readonly honoured: boolean;
  /** Null unless it is honoured. */
  readonly winners: readonly string[] | null;
  readonly detail: Text;
  /** Only for a receipt that names another election: its address, with no scheme. It then shows nothing here. */
  readonly otherElection?: string;
}

export type Remarks = Record<"warnings" | "notes", Message[]>;

/** What the reports on an election and on an announcement share. */
interface Verdict<Text> {
  /** No check failed, and everything could be read. That alone does not make a result final. */
  readonly ok: boolean;
  /** `ok`, and every result is certified by signers who had the authority, or needs no certificate. */
  readonly final: boolean;
  readonly summary: Text;
  readonly fingerprint: string;
  readonly siteKey: string;
  readonly keyPinned: boolean;
  /** One for each receipt given, unless the log is too unsound to hold it against. */
  readonly receipts: readonly ReceiptAnswer<Text>[];
  /** What breaks no rule, but should be looked at. */
  readonly warnings: readonly Text[];
  /** On the announcement, the vacancy and the end of the log. */
  readonly notes: readonly Text[];
}

export interface Report<Text = string> extends Verdict<Text> {
  /** What the bundle claims; like the fields below, it is established only if `ok`. */
  readonly state: ElectionState;
  readonly election: { readonly origin: string; readonly slug: string; readonly title: string };
  readonly checkpoint: string;
  /** The set fixed at the close, or before it the record. From version 3 on, a close also ranks it. */
  readonly result:
    | (Partial<CertifiedRanking> & {
        readonly winners: readonly string[];
        readonly q: string;
        readonly qExact: string | null;
        readonly status: "optimal" | "feasible";
      })
    | null;
  /** The text for a commissioner to sign. Null unless `ok`, closed or certified, and recounted in full. */
  readonly statement: string | null;
  readonly signers: readonly { readonly name: string; readonly publicKey: string; readonly signed: boolean }[];
  /** It fills a vacancy with other signers than before. An earlier signer who signs agrees to that. */
  readonly signersChanged: boolean;
  readonly checks: readonly Check<Text>[];
  readonly rules: ReportedRules;
  readonly turnout: Turnout | null;
  readonly inputs: Inputs | null;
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
}

export interface ContestReport<Text = string> {
  readonly slug: string;
  readonly title: string;
  /** "announced": the site shows no count of it, or void ones alone. "unknown": its elections could not be verified. */
  readonly state: "announced" | "unopposed" | "inquorate" | "cancelled" | "unknown" | Exclude<ElectionState, "void">;
  /** Of the contest itself. Null until they are fixed and verified. */
  readonly winners: readonly string[] | null;
  /** Who holds a seat now, after any vacancies. Null until the first certificate. */
  readonly sitting: readonly string[] | null;
  readonly ok: boolean;
  /** "skipped": nothing failed, but it has no result to check, or an election of it could not be downloaded or read. */
  readonly status: Outcome["status"];
  /** The state, for people. */
  readonly standing: Text;
  /** What is wrong besides the failed checks of its elections. */
  readonly faults: readonly Text[];
  /** Why an election could not be downloaded or read. */
  readonly errors: readonly Text[];
  /** Void ones and vacancies too. */
  readonly elections: readonly Report<Text>[];
}

export interface AnnouncementReport<Text = string> extends Verdict<Text> {
  readonly announcement: ReportedAnnouncement;
  /** What is wrong with the announcement itself. */
  readonly faults: readonly Text[];
  readonly contests: readonly ContestReport<Text>[];
}

export type AnyReport<Text = string> = Report<Text> | AnnouncementReport<Text>;

export interface Progress<Text = string> {
  readonly step: Text;
  /** From 0 to 1 within the step; null where that is unknown. */
  readonly share: number | null;
}

export type OnProgress<Text = Message> = (progress: Progress<Text>) => void;
