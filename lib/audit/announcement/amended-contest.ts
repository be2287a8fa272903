// What an announced contest has become. The site builds its manifest from this, and the verifier builds it again.
import type { Scale } from "../../ballots/ballots.ts";
import { bareOrigin } from "../fields.ts";
import type { ManifestFields } from "../manifest.ts";
import { ascending, ruleFields, type WrittenRules } from "../written-rules.ts";
import { amendmentHash, type Amendment, type Inquorate, type Withdrawal } from "./amendment.ts";
import { announcementFingerprint, type Announcement } from "./announcement.ts";
import type { AnnouncedContest } from "./contest.ts";
import { demand } from "../message.ts";

export interface AmendedContest {
  /** An unopposed contest needs no ballots. */
  readonly state: "contested" | "unopposed" | "inquorate" | "cancelled";
  /** Those who are neither withdrawn nor excluded, ascending. */
  readonly standing: readonly number[];
  /** The winners if it is unopposed: those standing, and those who have resigned. Ascending. */
  readonly elected: readonly number[];
  readonly withdrawals: readonly Withdrawal[];
  readonly inquorate?: Inquorate;
  /** The fields that its manifest must have. `readRules` makes `Rules` of them. */
  readonly rules: WrittenRules;
}

/** Whoever withdraws stays a candidate, as ballots may score them, but is excluded and no longer required. */
export function amendContest(contest: AnnouncedContest, amendments: readonly Amendment[]): AmendedContest {
  const { slug, title, candidates } = contest;
  const rules = Object.fromEntries(Object.entries(contest).filter(([name]) => name in ruleFields)) as WrittenRules;
  const withdrawals = amendments.filter(
    (amendment): amendment is Withdrawal => amendment.type === "withdrawal" && amendment.contest === slug,
  );
  const withdrawn = withdrawals.map(({ candidate }) => {
    const index = candidates.indexOf(candidate);
    demand(index >= 0, "withdrawnStranger", { name: [candidate], contest: [title] });
    return index;
  });
  const require = contest.require.filter((candidate) => !withdrawn.includes(candidate));
  const exclude = ascending([...contest.exclude, ...withdrawn]);
  const standing = [...candidates.keys()].filter((candidate) => !exclude.includes(candidate));
  const quotas = withdrawals.findLast((withdrawal) => withdrawal.quotas)?.quotas ?? contest.quotas;
  const cancelled = amendments.some(({ type }) => type === "cancellation");
  const inquorate = amendments.find((one): one is Inquorate => one.type === "inquorate" && one.contest === slug);
  return {
    inquorate,
    state: cancelled
      ? "cancelled"
      : inquorate
        ? "inquorate"
        : standing.length > rules.seats
          ? "contested"
          : "unopposed",
    standing,
    elected: ascending([...standing, ...withdrawn.filter((_, at) => withdrawals[at].resigned)]),
    withdrawals,
    rules: { ...rules, require, exclude, quotas },
  };
}

export interface Announced {
  readonly announcement: Announcement;
  readonly contest: AnnouncedContest;
  /** Those of every contest, up to the moment at which the ballots are published. */
  readonly amendments: readonly Amendment[];
}

/** What an announcement leaves open. */
export interface CountInput extends Pick<ManifestFields, "turnout" | "inputs"> {
  readonly origin: string;
  /** The void election that this one replaces. Only then may the slug be another than the contest's. */
  readonly replaces: string | null;
  readonly slug: string;
  /** These four are the ballots'. */
  readonly candidates: readonly string[];
  readonly scale: Scale;
  readonly voters: number;
  readonly ballotsSha256: string;
  readonly deadline: Date;
  /** Default: the announcement's. */
  readonly timeZone?: string;
  readonly box?: ManifestFields["box"];
}

/** Throws if the contest needs no count, or if the ballots are not for it. */
export function announcedFields({ announcement, contest, amendments }: Announced, count: CountInput): ManifestFields {
  const { state, rules, withdrawals } = amendContest(contest, amendments);
  const { candidates, scale, title } = contest;
  const [given, announced] = [count.scale, scale].map(({ min, max }) => `${min}..${max}`);
  const about = { contest: [title] };
  demand(state === "contested", "takesNoBallots", { ...about, state });
  demand(count.replaces !== null || count.slug === contest.slug, "announcedElsewhere", {
    ...about,
    announced: contest.slug,
    given: count.slug,
  });
  demand(JSON.stringify(count.candidates) === JSON.stringify(candidates), "announcedOtherCandidates", about);
  demand(given === announced, "announcedOtherScale", { ...about, given, announced });
  const last = amendments.at(-1);
  return {
    origin: bareOrigin(count.origin),
    slug: count.slug,
    title,
    commission: announcement.commission,
    replaces: count.replaces,
    candidates,
    scale: { ...scale, steps: count.scale.steps },
    voters: count.voters,
    ballotsSha256: count.ballotsSha256,
    ...(count.box && { box: count.box }),
    ...(count.turnout && { turnout: count.turnout }),
    ...(count.inputs && { inputs: count.inputs }),
    ...rules,
    deadline: count.deadline.toISOString(),
    timeZone: count.timeZone ?? announcement.timeZone,
    siteKey: announcement.siteKey,
    announcement: {
      slug: announcement.slug,
      fingerprint: announcementFingerprint(announcement),
      publishedAt: announcement.publishedAt,
      votingOpens: announcement.votingOpens,
      contest: contest.slug,
      amendments: amendments.length,
      lastAmendment: last ? amendmentHash(last) : null,
      withdrawals: withdrawals.map(({ candidate, time, reason }) => ({ candidate, time, reason })),
    },
  };
}
