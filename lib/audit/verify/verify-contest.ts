// One announced contest: each of its elections' own checks, and that together they give the result that the site shows.
import { amendContest } from "../announcement/amended-contest.ts";
import type { AnnouncedContest } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { parseCheckpoint, type Checkpoint } from "../checkpoint.ts";
import { fingerprint, namesIn } from "../manifest.ts";
import { demand, reasonOf, type Message } from "../message.ts";
import type { Expected } from "./options.ts";
import type { Outcome } from "./outcome.ts";
import type { ElectionState, Verdict } from "./verdict.ts";
import { examineBundle, type CoreOptions } from "./verify-bundle.ts";

/** What a site says has become of a contest. It is a claim to check, and says where to look. */
export interface ContestClaim {
  readonly slug: string;
  readonly state: string;
  readonly winners: readonly string[] | null;
  readonly sitting?: readonly string[] | null;
  readonly elections: readonly string[];
}

export interface Site {
  readonly claims: readonly ContestClaim[];
  bundleOf(slug: string): Promise<Uint8Array>;
}

export interface ContestVerdict<Election, Text = Message> {
  readonly slug: string;
  readonly title: string;
  /** "announced": the site shows no count of it, or void ones alone. "unknown": its elections could not be verified. */
  readonly state: "announced" | "unopposed" | "inquorate" | "cancelled" | "unknown" | Exclude<ElectionState, "void">;
  /** Of the contest itself. Null until they are fixed and verified. */
  readonly winners: readonly string[] | null;
  /** Who holds a seat now, after any vacancies. Null until the first certificate. */
  readonly sitting: readonly string[] | null;
  readonly ok: boolean;
  /** It has a final result, or needs none. */
  readonly final: boolean;
  /** A voter's receipt was held against one of its counts. */
  readonly isVoteChecked: boolean;
  /** "skipped": nothing failed, but it has no result to check, or an election of it could not be downloaded or read. */
  readonly status: Outcome["status"];
  /** What is wrong besides the failed checks of its elections. */
  readonly faults: readonly Text[];
  /** Why an election could not be downloaded or read. */
  readonly errors: readonly Text[];
  /** Void ones and vacancies too. */
  readonly elections: readonly Election[];
}

export const slugOf = ({ logName }: Checkpoint): string | undefined => logName.split("/").at(-2);
const sameNames = (a: readonly string[] | null, b: readonly string[] | null): boolean =>
  a !== null && b !== null && JSON.stringify(a.toSorted()) === JSON.stringify(b.toSorted());

type Result = Pick<ContestVerdict<never>, "state" | "winners" | "sitting">;

/** A contest's elections that are not void, in order: its count, then each vacancy. Any other would be a second result. */
function chainOf(contest: string, elections: readonly Verdict[]): Verdict[] {
  const voided = elections.flatMap(({ state, history }) => (state === "void" ? history.manifest.slug : []));
  for (const { slug, replaces, announcement } of elections.map(({ history }) => history.manifest)) {
    demand(announcement?.contest === contest, "countsOtherContest", { slug });
    if (replaces !== null) demand(slug === contest || voided.includes(replaces), "replacesNoVoid", { slug, replaces });
  }
  const depth = ({ outcomes }: Verdict): number => outcomes.vacancy?.earlier?.length ?? 0;
  const chain = elections.filter(({ state }) => state !== "void").sort((a, b) => depth(a) - depth(b));
  for (const [at, { history, outcomes }] of chain.entries()) {
    const [follows, before] = [outcomes.vacancy?.earlier?.at(-1), chain[at - 1]];
    const isNext =
      (follows && fingerprint(follows.manifest)) === before?.history.fingerprint &&
      follows?.certificate.close.winners.join() === before?.leader?.winners.join();
    const slugs = { slug: history.manifest.slug, other: before?.history.manifest.slug ?? "" };
    demand(isNext, before ? "twoResults" : "vacancyInVoid", slugs);
  }
  return chain;
}

function resultOf(contest: AnnouncedContest, { amendments }: AnnouncementCopy, chain: readonly Verdict[]): Result {
  const [first, last] = [chain.at(0), chain.at(-1)];
  if (first && last && last.state !== "void") {
    const { manifest } = last.history;
    const sitting = last.state === "certified" ? last.leader?.winners : manifest.vacancy && manifest.require;
    const winners = first.state === "open" ? null : first.leader?.winners;
    const named = (set?: readonly number[] | null): string[] | null => (set ? namesIn(manifest, set) : null);
    return { state: last.state, winners: named(winners), sitting: named(sitting) };
  }
  const { state, elected, standing } = amendContest(contest, amendments);
  const [winners, sitting] = [elected, standing].map((set) =>
    state === "unopposed" ? set.map((candidate) => contest.candidates[candidate]) : null,
  );
  return { state: state === "contested" ? "announced" : state, winners, sitting };
}

/** Only final claims are compared, since an election may have moved on after the site listed it. */
function unfoundedNames(claim: ContestClaim, { winners, sitting }: Result, seats: number): readonly string[] | null {
  if (claim.state !== "certified" && claim.state !== "unopposed") return null;
  if (!sameNames(claim.winners, winners)) return claim.winners ?? [];
  const isSettled = claim.state === "unopposed" || claim.sitting?.length === seats;
  return isSettled && claim.sitting && !sameNames(claim.sitting, sitting) ? claim.sitting : null;
}

/** A verdict holds its whole bundle, so only what `keep` makes of it outlives its contest. */
export async function verifyContest<Election>(
  contest: AnnouncedContest,
  copy: AnnouncementCopy,
  site: Site | null,
  expected: Expected,
  options: CoreOptions,
  keep: (verdict: Verdict) => Election,
): Promise<ContestVerdict<Election>> {
  const claim = site?.claims.find(({ slug }) => slug === contest.slug);
  const examined: Verdict[] = [];
  const errors: Message[] = [];
  for (const slug of new Set(claim?.elections)) {
    const ofElection: Expected = {
      key: expected.key,
      slug,
      announcement: expected.announcement ?? expected.fingerprint,
      copy,
      receipts: expected.receipts.filter(({ checkpoint }) => slugOf(parseCheckpoint(checkpoint)) === slug),
      checkpoints: expected.checkpoints.filter((checkpoint) => slugOf(checkpoint) === slug),
      votes: expected.votes.filter(({ ballots }) => ballots.some((ballot) => ballot.contest === contest.slug)),
      isOfAnnouncement: true,
    };
    try {
      if (site) examined.push(await examineBundle(await site.bundleOf(slug), ofElection, options));
    } catch (error) {
      errors.push(reasonOf(error));
    }
  }
  function conclude(result: Result, faults: readonly Message[] = []): ContestVerdict<Election> {
    const hasFailed = faults.length > 0 || examined.some(({ ok }) => !ok);
    const isUnchecked = result.state === "unknown" || result.state === "announced";
    const hasAuthority = examined.every(({ state, final }) => state !== "certified" || final);
    return {
      ...{ slug: contest.slug, title: contest.title, elections: examined.map(keep), errors, faults, ...result },
      ok: result.state !== "unknown",
      final: hasAuthority && ["certified", "unopposed", "inquorate"].includes(result.state),
      status: hasFailed ? "failed" : isUnchecked ? "skipped" : "passed",
      isVoteChecked: examined.some(({ outcomes: { vote } }) => vote !== undefined && vote.status !== "skipped"),
    };
  }
  const unknown = { state: "unknown", winners: null, sitting: null } as const;
  if (errors.length > 0 || examined.some(({ ok }) => !ok)) return conclude(unknown);
  try {
    demand(!site || claim, "contestUnlisted");
    const result = resultOf(contest, copy, chainOf(contest.slug, examined));
    demand(claim?.state !== "inquorate" || result.state === "inquorate", "inquorateUnsigned");
    const names = claim && unfoundedNames(claim, result, contest.seats);
    demand(!names, "seatedUnfounded", { names: names ?? [] });
    return conclude(result);
  } catch (error) {
    return conclude(unknown, [reasonOf(error)]);
  }
}
