// What the verifier answers. `Text` is a Message at first, and a sentence once it has been put into words.
import type { Manifest } from "../manifest.ts";
import type { CertifiedRanking } from "../ranking.ts";
import type { Message } from "../message.ts";
import type { Inputs, Turnout } from "../turnout.ts";
import type { ReceiptAnswer } from "../verify/check-receipts.ts";
import type { Outcome } from "../verify/outcome.ts";
import type { CheckId, ElectionState } from "../verify/verdict.ts";
import type { ContestVerdict } from "../verify/verify-contest.ts";
import type { NamedRules } from "../written-rules.ts";

export interface Check<Text = string> extends Outcome<Text> {
  readonly number: number;
  readonly id: CheckId;
  readonly title: Text;
  /** That of `detail`, which is the same in every language. */
  readonly code: string;
}

/** Candidates go by name, and fractions are "p/q". */
export type ReportedRules = NamedRules<Manifest["scale"]> &
  Required<Pick<Manifest, "candidates" | "voters" | "groups" | "quotas" | "signaturesRequired">>;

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

export type Remarks = Record<"warnings" | "notes", Message[]>;

/** What the reports on an election and on an announcement share. */
interface Shared<Text> {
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

export interface Report<Text = string> extends Shared<Text> {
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

export interface ContestReport<Text = string> extends ContestVerdict<Report<Text>, Text> {
  /** The state, for people. */
  readonly standing: Text;
}

export interface AnnouncementReport<Text = string> extends Shared<Text> {
  readonly announcement: ReportedAnnouncement;
  /** What is wrong with the announcement itself. */
  readonly faults: readonly Text[];
  readonly contests: readonly ContestReport<Text>[];
}

export type AnyReport<Text = string> = Report<Text> | AnnouncementReport<Text>;
