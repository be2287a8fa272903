// One announced contest: each of its elections' own checks, and that together they give the result that the site shows.
import { amendContest } from "../announcement/amended-contest.ts";
import type { AnnouncedContest } from "../announcement/contest.ts";
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { parseCheckpoint, type Checkpoint } from "../checkpoint.ts";
import { fingerprint } from "../manifest.ts";
import { demand, reasonOf, say, type Message } from "../message.ts";
import type { Expected } from "./options.ts";
import type { ContestReport, Report } from "./report.ts";
import { examineBundle, type Examined, type CoreOptions } from "./verify-bundle.ts";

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

export const slugOf = ({ logName }: Checkpoint): string | undefined => logName.split("/").at(-2);
const sameNames = (a: readonly string[] | null, b: readonly string[] | null): boolean =>
  a !== null && b !== null && JSON.stringify(a.toSorted()) === JSON.stringify(b.toSorted());

type Result = Pick<ContestReport, "state" | "winners" | "sitting">;

/** A contest's elections that are not void, in order: its count, then each vacancy. Any other would be a second result. */
function chainOf(contest: string, elections: readonly Examined[]): Report<Message>[] {
  const voided = elections.flatMap(({ report }) => (report.state === "void" ? report.election.slug : []));
  for (const { slug, replaces, announcement } of elections.map(({ findings }) => findings.history.manifest)) {
    demand(announcement?.contest === contest, "countsOtherContest", { slug });
    if (replaces !== null) demand(slug === contest || voided.includes(replaces), "replacesNoVoid", { slug, replaces });
  }
  const chain = elections
    .filter(({ report }) => report.state !== "void")
    .map(({ report, findings }) => ({ report, earlier: findings.outcomes.vacancy?.earlier ?? [] }))
    .sort((a, b) => a.earlier.length - b.earlier.length);
  for (const [at, { report, earlier }] of chain.entries()) {
    const [follows, before] = [earlier.at(-1), chain[at - 1]?.report];
    const isNext =
      (follows && fingerprint(follows.manifest)) === before?.fingerprint &&
      follows?.certificate.winners.join("\0") === before?.result?.winners.join("\0");
    demand(isNext, before ? "twoResults" : "vacancyInVoid", {
      slug: report.election.slug,
      other: before?.election.slug ?? "",
    });
  }
  return chain.map(({ report }) => report);
}

function resultOf(
  contest: AnnouncedContest,
  { amendments }: AnnouncementCopy,
  chain: readonly Report<Message>[],
): Result {
  const [first, last] = [chain.at(0), chain.at(-1)];
  if (first && last && last.state !== "void") {
    const staying = last.vacancy ? last.rules.require : null;
    return {
      state: last.state,
      winners: first.state === "open" ? null : (first.result?.winners ?? null),
      sitting: last.state === "certified" ? (last.result?.winners ?? null) : staying,
    };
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

export async function verifyContest(
  contest: AnnouncedContest,
  copy: AnnouncementCopy,
  site: Site | null,
  expected: Expected,
  options: CoreOptions,
): Promise<ContestReport<Message>> {
  const claim = site?.claims.find(({ slug }) => slug === contest.slug);
  const examined: Examined[] = [];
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
  const elections = examined.map(({ report }) => report);
  function report(result: Result, faults: readonly Message[] = []): ContestReport<Message> {
    const hasFailed = faults.length > 0 || elections.some(({ ok }) => !ok);
    const isUnchecked = result.state === "unknown" || result.state === "announced";
    return {
      ...{ slug: contest.slug, title: contest.title, elections, errors, faults, ...result },
      ok: result.state !== "unknown",
      status: hasFailed ? "failed" : isUnchecked ? "skipped" : "passed",
      standing: say(!site && isUnchecked ? "resultNotInCopy" : `states.${result.state}`),
    };
  }
  const unknown = { state: "unknown", winners: null, sitting: null } as const;
  if (errors.length > 0 || elections.some(({ ok }) => !ok)) return report(unknown);
  try {
    demand(!site || claim, "contestUnlisted");
    const result = resultOf(contest, copy, chainOf(contest.slug, examined));
    demand(claim?.state !== "inquorate" || result.state === "inquorate", "inquorateUnsigned");
    const names = claim && unfoundedNames(claim, result, contest.seats);
    demand(!names, "seatedUnfounded", { names: names ?? [] });
    return report(result);
  } catch (error) {
    return report(unknown, [reasonOf(error)]);
  }
}
