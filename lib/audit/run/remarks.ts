// What a report says beside its checks. None of it fails a bundle, but a reader must not miss it.
import { lookAlikes } from "../../ballots/look-alikes.ts";
import { amendContest } from "../announcement/amended-contest.ts";
import { announcementFingerprint } from "../announcement/announcement.ts";
import type { AnnouncedContest } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { namesIn, type Manifest } from "../manifest.ts";
import { say, type Message } from "../message.ts";
import { certifyRanking } from "../ranking.ts";
import { signerChange } from "../signer-change.ts";
import { hasOtherQuotas } from "../vacancy.ts";
import { entriesOf, isVoid, type History } from "../verify/history.ts";
import type { Findings } from "../verify/verdict.ts";
import { quotaBreaches } from "../winner-set.ts";
import { readRules } from "../written-rules.ts";
import type { ContestReport, Remarks, ReportedAnnouncement } from "./report.ts";

const toTheSecond = (time: string): Date => new Date(`${time.slice(0, 19)}Z`);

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
        contest: "contest" in amendment ? amendment.contest : null,
        contestTitle: "contest" in amendment ? (titles.get(amendment.contest) ?? null) : null,
        candidate: amendment.type === "withdrawal" ? amendment.candidate : null,
        ...(amendment.type === "extension" && { votingCloses: amendment.votingCloses }),
        resigned: "resigned" in amendment,
        relaxesQuotas: "quotas" in amendment,
        time: amendment.time,
        reason: amendment.reason,
        votingHadOpened: amendment.time >= votingOpens,
      }))
      .filter((amendment) => contest === undefined || (amendment.contest ?? contest) === contest),
  };
}

function lookAlikeWarnings(kind: string, names: readonly string[], column = ""): Message[] {
  const numbered = (at: number): Message => say("numberedName", { name: [names[at]], number: at + 1 });
  return lookAlikes(names).map((group) => say("lookAlike", { kind, column: [column], names: group.map(numbered) }));
}

function nameWarnings({ candidates, groups = [] }: Pick<Manifest, "candidates" | "groups">): Message[] {
  const ofGroups = groups.flatMap(({ column, values }) =>
    lookAlikeWarnings("groups", [...new Set(values.filter((value) => value !== null))], column),
  );
  return [...lookAlikeWarnings("candidates", candidates), ...ofGroups];
}

function announcementRemarks(copy: AnnouncementCopy, contest?: string): Remarks {
  const { publishedAt, votingOpens, amendments } = reportAnnouncement(copy, contest);
  const warnings: Message[] = [];
  const notes = [say("announcedBeforeVote", { time: toTheSecond(publishedAt), opens: toTheSecond(votingOpens) })];
  for (const { type, votingCloses, ...amendment } of amendments) {
    const { contestTitle, candidate, resigned, relaxesQuotas, time, reason, votingHadOpened } = amendment;
    if (votingCloses) {
      notes.push(say("votingExtended", { time: toTheSecond(time), closes: toTheSecond(votingCloses), reason }));
      continue;
    }
    const values = {
      name: [candidate ?? ""],
      contest: contestTitle ?? "",
      time: toTheSecond(time),
      reason,
      votingHadOpened,
    };
    if (type === "inquorate") {
      warnings.push(say("declaredInquorate", values));
      continue;
    }
    if (relaxesQuotas) warnings.push(say("quotasRelaxed", { leaving: values.name }));
    if (resigned) notes.push(say("resigned", values));
    // Once voting had opened, it could have been made with the ballots in view.
    else (votingHadOpened ? warnings : notes).push(say(candidate === null ? "cancelled" : "withdrawn", values));
  }
  // Twin contests with different rules would let a commission choose between them after the vote.
  const titles = copy.announcement.contests.map(({ title }) => title);
  return { warnings: [...warnings, ...lookAlikeWarnings("contests", titles)], notes };
}

function announcedElectionRemarks({ manifest, entries: [{ time }] }: History, copy: AnnouncementCopy): Remarks {
  const { contest, withdrawals: counted = [] } = manifest.announcement ?? {};
  const { publishedAt, votingOpens } = copy.announcement;
  const { warnings, notes } = announcementRemarks(copy, contest);
  if (time < votingOpens)
    warnings.push(say("publishedBeforeVoting", { time: toTheSecond(time), opens: toTheSecond(votingOpens) }));
  const withdrawn = copy.amendments.flatMap((one) =>
    one.type === "withdrawal" && one.contest === contest ? one.candidate : [],
  );
  for (const name of withdrawn.slice(counted.length)) {
    // A vacancy's count, for one, may exclude them for a reason of its own.
    const isExcluded = namesIn(manifest, manifest.exclude).includes(name);
    warnings.push(say("withdrawnLate", { name: [name], isExcluded }));
  }
  return { warnings, notes: notes.slice(publishedAt <= time ? 0 : 1) };
}

/** An earlier signer reads this before signing, so it gives the keys that their signature would admit. */
function signerWarnings(before: Manifest, { signers }: Manifest): Message[] {
  const change = signerChange(before, signers);
  const missingFrom = (others: Manifest["signers"], list: Manifest["signers"]): Message[] =>
    list
      .filter(({ name, publicKey }) => !others.some((other) => other.name === name && other.publicKey === publicKey))
      .map(({ name, publicKey }) => say("signerWithKey", { name: [name], key: publicKey }));
  const [added, removed] = [missingFrom(before.signers, signers), missingFrom(signers, before.signers)];
  return change ? [say("signersChanged", { slug: before.slug, added, removed, needed: change.needed })] : [];
}

function lotNotes({ manifest, close }: History): Message[] {
  if (!close?.ranking) return [];
  const { seats, order, terms } = certifyRanking(manifest, close.ranking).decidedByLot;
  return [
    ...(seats ? [say("seatByLot", seats)] : []),
    ...order.map((names) => say("placeByLot", { names })),
    ...terms.map((names) => say("termByLot", { names })),
  ];
}

export function remarksOnElection({ history, outcomes }: Findings, skipped: number): Remarks {
  const follows = outcomes.announcement?.status === "passed" && outcomes.announcement.copy;
  const before = outcomes.vacancy?.earlier?.at(-1)?.manifest;
  const { manifest, entries, unreadable, voidNotice } = history;
  const { vacancy, replaces } = manifest;
  const { warnings, notes } = follows ? announcedElectionRemarks(history, follows) : { warnings: [], notes: [] };
  warnings.unshift(...nameWarnings(manifest));
  notes.unshift(...lotNotes(history));
  if (!manifest.announcement) notes.push(say("notAnnounced"));
  if (vacancy && before) {
    const [leaving, unavailable] = [vacancy.leaving, vacancy.unavailable].map((set) => namesIn(manifest, set));
    const { slug, origin } = before;
    warnings.push(...signerWarnings(before, manifest));
    if (hasOtherQuotas(before, manifest)) warnings.push(say("quotasRelaxed", { leaving }));
    notes.push(say("fillsVacancy", { slug, leaving, unavailable, count: unavailable.length, reason: vacancy.reason }));
    notes.push(say("verifyEarlierToo", { address: `${origin}/e/${slug}` }));
  }
  // These two rest on the site's word alone.
  for (const { from, to, deadline } of entriesOf(history, "outage")) {
    warnings.push(
      say("outageClaimed", { from: toTheSecond(from), to: toTheSecond(to), deadline: toTheSecond(deadline) }),
    );
  }
  if (voidNotice) warnings.push(say("voidedAfterRestore", { time: toTheSecond(voidNotice.lostAfter) }));
  if (replaces !== null) notes.push(say("replacesVoid", { slug: replaces }));
  const last = unreadable ? undefined : entries.at(-1);
  if (last)
    notes.push(say("logEnds", { time: toTheSecond(last.time), count: entries.length, isVoid: isVoid(history) }));
  if (skipped > 0) notes.push(say("recountSkipped", { count: skipped }));
  return { warnings, notes };
}

function contestWarnings(contest: AnnouncedContest, { amendments }: AnnouncementCopy): Message[] {
  const { state, standing, rules } = amendContest(contest, amendments);
  const breaches = state === "unopposed" ? quotaBreaches(readRules(rules).quotas, standing) : [];
  return [...nameWarnings(contest), ...breaches.map((fault) => say("unopposedBreaksQuota", { fault }))];
}

export function remarksOnAnnouncement(copy: AnnouncementCopy, contests: readonly ContestReport<Message>[]): Remarks {
  const { warnings, notes } = announcementRemarks(copy);
  const said = new Set(warnings.map((warning) => JSON.stringify(warning)));
  for (const [at, { title, elections }] of contests.entries()) {
    const own = [...contestWarnings(copy.contests[at], copy), ...elections.flatMap((election) => election.warnings)];
    for (const [key, warning] of new Map(own.map((one) => [JSON.stringify(one), one]))) {
      if (!said.has(key)) warnings.push(say("inContest", { contest: [title], warning }));
    }
  }
  let skipped = 0;
  for (const { ok, state, election, summary, skippedSubmissions } of contests.flatMap(({ elections }) => elections)) {
    if (ok && state === "void") notes.push(say("ofElection", { slug: election.slug, summary }));
    skipped += skippedSubmissions;
  }
  if (skipped > 0) notes.push(say("recountSkipped", { count: skipped }));
  return { warnings, notes: [...notes, say("laterAmendmentUnseen")] };
}
