// What a report says beside its checks. None of it fails a bundle, but a reader must not miss it.
import { lookAlikes } from "../../ballots/look-alikes.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { announcementFingerprint, type Announcement } from "../announcement/announcement.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import type { GroupColumn } from "../groups.ts";
import type { Manifest } from "../manifest.ts";
import { signerChange } from "../signer-change.ts";
import { entriesOf, type History } from "./history.ts";
import { readable } from "./outcome.ts";
import type { ReportedAmendment, ReportedAnnouncement } from "./report.ts";

export interface Remarks {
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

const toTheSecond = (time: string): string => readable(time).replace(/\.\d+/, "");

/** With `contest`, it keeps only the amendments that bear on that one. */
export function reportAnnouncement(
  { announcement, amendments }: AnnouncementCopy,
  contest?: string,
): ReportedAnnouncement {
  const { origin, slug, title, publishedAt, votingOpens } = announcement;
  const titles = new Map(announcement.contests.map((listing) => [listing.slug, listing.title]));
  return {
    origin,
    slug,
    title,
    fingerprint: announcementFingerprint(announcement),
    publishedAt,
    votingOpens,
    amendments: amendments
      .map((amendment) => ({
        type: amendment.type,
        contest: amendment.type === "withdrawal" ? amendment.contest : null,
        contestTitle: amendment.type === "withdrawal" ? (titles.get(amendment.contest) ?? null) : null,
        candidate: amendment.type === "withdrawal" ? amendment.candidate : null,
        time: amendment.time,
        reason: amendment.reason,
        votingHadOpened: amendment.time >= votingOpens,
      }))
      .filter((amendment) => contest === undefined || (amendment.contest ?? contest) === contest),
  };
}

function describeAmendment({ contestTitle, candidate, time, reason, votingHadOpened }: ReportedAmendment): string {
  const what =
    candidate === null ? "The announcement was cancelled" : `${quoted(candidate)} was withdrawn from "${contestTitle}"`;
  const when = votingHadOpened ? "after voting had opened" : "before voting opened";
  return `${what} at ${toTheSecond(time)}, ${when}. The commission's reason: "${reason}"`;
}

/** An amendment made once voting had opened could have been made with the ballots in view. */
export function amendmentRemarks({ amendments }: ReportedAnnouncement): Remarks {
  return {
    warnings: amendments.filter(({ votingHadOpened }) => votingHadOpened).map(describeAmendment),
    notes: amendments.filter(({ votingHadOpened }) => !votingHadOpened).map(describeAmendment),
  };
}

export function announcedNote({ publishedAt, votingOpens }: ReportedAnnouncement): string {
  return `The rules were announced before the vote: by the site's clock at ${toTheSecond(publishedAt)}, for voting from ${toTheSecond(votingOpens)}.`;
}

function lookAlikeWarnings(what: string, names: readonly string[]): string[] {
  return lookAlikes(names).map(
    (group) =>
      `${what} look alike: ${listed(group.map((at) => `${quoted(names[at])} (number ${at + 1})`))}. One could be taken for another.`,
  );
}

export function nameWarnings({
  candidates,
  groups = [],
}: {
  candidates: readonly string[];
  groups?: readonly GroupColumn[];
}): string[] {
  return [
    ...lookAlikeWarnings("These candidates' names", candidates),
    ...groups.flatMap(({ column, values }) =>
      lookAlikeWarnings(
        `These groups under ${quoted(column)}`,
        [...new Set(values)].filter((value) => value !== null),
      ),
    ),
  ];
}

/** Twin contests with different rules would let a commission choose between them after the vote. */
export function titleWarnings({ contests }: Announcement): string[] {
  return lookAlikeWarnings(
    "The titles of these announced contests",
    contests.map(({ title }) => title),
  );
}

interface Facts {
  readonly manifest: Manifest;
  readonly history: History;
  /** Null unless its check passed. */
  readonly announced: { readonly head: Announcement; readonly reported: ReportedAnnouncement } | null;
  /** The election whose vacancy this one fills, if its check passed. */
  readonly before: Manifest | undefined;
  readonly skippedSubmissions: number;
}

export function isAnnouncedBeforeVote({ announced, history }: Pick<Facts, "announced" | "history">): boolean {
  return announced !== null && announced.reported.publishedAt <= history.entries[0].time;
}

/** A vacancy's count, for one, may exclude them for a reason of its own. */
function lateWithdrawalWarning({ candidates, exclude }: Manifest, candidate: string): string {
  const late = `${quoted(candidate)} was withdrawn after the ballots were published`;
  return exclude.includes(candidates.indexOf(candidate))
    ? `${late}. This count excludes them in any case.`
    : `${late}, and still stands in this count.`;
}

function announcementRemarks({ manifest, history, announced }: Facts): Remarks {
  if (!manifest.announcement) {
    const note =
      "The rules were not announced on the site before the vote, so nothing here shows that they were fixed before the commission saw the ballots.";
    return { warnings: [], notes: [note] };
  }
  if (!announced) return { warnings: [], notes: [] };
  const { head, reported } = announced;
  const amended = amendmentRemarks(reported);
  const warnings = [...amended.warnings, ...titleWarnings(head)];
  const { time } = history.entries[0];
  if (time < reported.votingOpens) {
    warnings.push(
      `The ballots were published at ${toTheSecond(time)}, before voting was to open at ${toTheSecond(reported.votingOpens)}.`,
    );
  }
  const tooLate = reported.amendments
    .filter(({ type }) => type === "withdrawal")
    .slice(manifest.announcement.withdrawals.length);
  warnings.push(...tooLate.map(({ candidate }) => lateWithdrawalWarning(manifest, candidate ?? "")));
  return {
    warnings,
    notes: [...(isAnnouncedBeforeVote({ announced, history }) ? [announcedNote(reported)] : []), ...amended.notes],
  };
}

/** An earlier signer reads this before signing, so it gives the keys that their signature would admit. */
function signerWarnings(before: Manifest, signers: Manifest["signers"]): string[] {
  const change = signerChange(before, signers);
  if (!change) return [];
  const missingFrom = (others: Manifest["signers"], list: Manifest["signers"]): string =>
    list
      .filter(({ name, publicKey }) => !others.some((other) => other.name === name && other.publicKey === publicKey))
      .map(({ name, publicKey }) => `${quoted(name)} (key ${publicKey})`)
      .join(", ") || "nobody";
  return [
    `The signers are not those of "${before.slug}". Added: ${missingFrom(before.signers, signers)}. Removed: ${missingFrom(signers, before.signers)}. At least ${change.needed} of the earlier signers must sign this result, and by signing they agree to the change.`,
  ];
}

/** Both rest on the site's word alone. */
function interruptionWarnings({ history }: Facts): string[] {
  const outages = entriesOf(history, "outage").map(
    ({ from, to, deadline }) =>
      `The site says that it could take no submissions from ${toTheSecond(from)} to ${toTheSecond(to)}. It gave the lost time back, by moving the deadline to ${toTheSecond(deadline)}.`,
  );
  if (!history.voidNotice) return outages;
  const lost = `The site was restored from a backup, and the log may lack what it signed after ${toTheSecond(history.voidNotice.lostAfter)}. The election was voided without adding to the log.`;
  return [...outages, lost];
}

function vacancyRemarks({ manifest: { vacancy, candidates, signers }, before }: Facts): Remarks {
  if (!vacancy || !before) return { warnings: [], notes: [] };
  const named = (indices: readonly number[]): string => indices.map((index) => quoted(candidates[index])).join(", ");
  const unavailable = vacancy.unavailable.length > 0 ? ` No longer available: ${named(vacancy.unavailable)}.` : "";
  return {
    warnings: signerWarnings(before, signers),
    notes: [
      `This election fills a vacancy in "${before.slug}", left by ${named(vacancy.leaving)}.${unavailable} The commission's reason: "${vacancy.reason}"`,
      `To check the count that seated the other members, and that it was not voided since, verify ${before.origin}/e/${before.slug} too.`,
    ],
  };
}

function logNotes({ history, skippedSubmissions }: Facts): string[] {
  const { entries, unreadable } = history;
  const last = entries.at(-1);
  if (!last || unreadable !== null) return [];
  const ends = `The log ends at ${toTheSecond(last.time)}, after ${counted(entries.length, "event")}.`;
  const unseen =
    entriesOf(history, "void").length > 0
      ? "Nothing later would show here."
      : "A later void would not show here: only the site's latest audit file can rule one out.";
  const skipped = `Skipped: the recount of ${counted(skippedSubmissions, "other submission")}. A wrong Q logged for one would not show, and could not change the winners.`;
  return [`${ends} ${unseen}`, ...(skippedSubmissions > 0 ? [skipped] : [])];
}

export function remarksOn(facts: Facts): Remarks {
  const { manifest } = facts;
  const [announcement, vacancy] = [announcementRemarks(facts), vacancyRemarks(facts)];
  const replaces = `This election replaces "${manifest.replaces}", which the commission voided. That one's log gives the reason.`;
  return {
    warnings: [
      ...nameWarnings(manifest),
      ...announcement.warnings,
      ...vacancy.warnings,
      ...interruptionWarnings(facts),
    ],
    notes: [
      ...announcement.notes,
      ...vacancy.notes,
      ...(manifest.replaces === null ? [] : [replaces]),
      ...logNotes(facts),
    ],
  };
}
