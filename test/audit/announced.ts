// A made-up announcement, its counts and their vacancies, by a site that signs whatever it is told to.
import { buildAnnouncedManifest, buildVacancyManifest } from "../../lib/audit/write/manifest.ts";
import {
  buildAmendment,
  type AmendmentInput,
  buildAnnouncement,
  type AnnouncementInput,
  buildContest,
} from "../../lib/audit/write/announcement.ts";
import type { Amendment } from "../../lib/audit/announcement/amendment.ts";
import { announcementFingerprint } from "../../lib/audit/announcement/announcement.ts";
import { manifestRules, type Manifest } from "../../lib/audit/manifest.ts";
import { signAsSite } from "../../lib/audit/write/sign.ts";
import type { VacancyInput } from "../../lib/audit/vacancy.ts";
import { winnerSetFault } from "../../lib/audit/winner-set.ts";
import type { OptionalRules } from "../../lib/audit/written-rules.ts";
import type { Ballots } from "../../lib/ballots/ballots.ts";
import { Leaders } from "../../lib/quality/near-ties.ts";
import { scoreSet } from "../../lib/quality/quality.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import type { RuleOptions } from "../../lib/quality/rules.ts";
import { BALLOTS, CANDIDATES, publish } from "./made-up.ts";
import { beforeVersion3, DEADLINE, NONCE, Recorder, SIGNERS, SITE } from "./recorder.ts";
import { writeAnnouncementBundle } from "../../lib/audit/write/bundle.ts";

export const [BEFORE_VOTING, VOTING_OPENS, DURING_VOTING, AFTER_THE_COUNT] = [
  "2030-01-10",
  "2030-01-20",
  "2030-01-25",
  "2030-02-10",
].map((day) => new Date(day));

/** Alder and Cedar would win, but share a ward. */
export const LISTED = CANDIDATES.map((name, at) => ({
  name,
  groups: { ...(at < 4 && { Ward: at % 2 === 0 ? "Hill" : "Vale" }) },
  ...(at === 0 && { about: "Likes wet ground." }),
}));
export const ONE_A_WARD = [{ column: "Ward", value: "*", max: 1 }];

export function announce(
  options: Partial<RuleOptions> = {},
  { version = 2, north, ...changes }: Partial<AnnouncementInput> & { version?: 2 | 3; north?: OptionalRules } = {},
  site = SITE,
) {
  const shared = { scale: BALLOTS.scale, lotSeed: null, signaturesRequired: 2, signers: SIGNERS };
  const rules = resolveRules(CANDIDATES, { seats: 2, blank: "average", candidates: LISTED, ...options });
  const contests = [
    { ...buildContest({ ...shared, slug: "north", title: "North", candidates: LISTED, rules }), ...north },
    buildContest({
      ...shared,
      slug: "south",
      title: "South",
      candidates: [{ name: "Gum" }],
      rules: { ...resolveRules(["Gum", "Hazel"], { seats: 1, blank: "average" }), lot: [0] },
    }),
  ].map((contest) => ({ ...contest, version }));
  const latest = buildAnnouncement(
    {
      ...{
        origin: "https://vote.example.org",
        slug: "town",
        title: "A made-up town",
        commission: "A made-up commission",
      },
      ...{
        publishedAt: new Date("2030-01-01"),
        votingOpens: VOTING_OPENS,
        timeZone: "Europe/Paris",
        contests,
        ...changes,
      },
    },
    site,
  );
  const announcement = signAsSite({ ...latest, version, siteSignature: undefined }, site);
  const amendments: Amendment[] = [];
  return {
    announcement,
    contests,
    amendments,
    fingerprint: announcementFingerprint(announcement),
    amend(input: AmendmentInput, signer = site) {
      amendments.push(buildAmendment(announcement, amendments, input, signer));
      return this;
    },
    withdraw(candidate: string, time = BEFORE_VOTING, contest = "north") {
      return this.amend({ type: "withdrawal", contest, candidate, time, reason: "Moved away." });
    },
    cancel(time = AFTER_THE_COUNT) {
      return this.amend({ type: "cancellation", time, reason: "A flood." });
    },
    copy: () => ({ announcement, contests, amendments: [...amendments] }),
    /** As a bundle holds it. */
    part: () => ({ announcement, contests: contests.slice(0, 1), amendments: [...amendments] }),
  };
}

export type Announced = ReturnType<typeof announce>;

/** An open election with this very manifest, in which "best" is the best set that it allows. */
export function under(manifest: Manifest, ballots: Ballots = BALLOTS) {
  const election = new Recorder(ballots, manifestRules(manifest), manifest);
  const { contest } = election;
  const leaders = new Leaders(contest.rules.lot);
  for (let bits = 0; bits < 2 ** CANDIDATES.length; bits++) {
    const winners = [...CANDIDATES.keys()].filter((at) => bits & (1 << at));
    if (!winnerSetFault(contest.rules, winners)) leaders.offer({ winners, quality: scoreSet(contest, winners) });
  }
  return election.submit("best", [...leaders.best.winners]);
}

/** Without its random nonce, and in the version of what it follows. */
const inVersion = (version: number, manifest: Manifest) =>
  version === 3 ? { ...manifest, ...NONCE } : beforeVersion3(manifest);

export function announcedManifest({ announcement, contests: [contest], amendments }: Announced) {
  const count = { ...publish().manifest, slug: "north", deadline: new Date(DEADLINE) };
  return inVersion(announcement.version, buildAnnouncedManifest({ announcement, contest, amendments }, count));
}

/** The certified count of North, consistent in itself whatever the `changes`. */
export function counted(announced: Announced, changes: Partial<Manifest> = {}, ballots?: Ballots) {
  const election = under({ ...announcedManifest(announced), ...changes }, ballots);
  election.links = { announcement: announced.part() };
  return election.close("best").signAndCertify();
}

export function vacancyManifest({ manifest, certificate }: Recorder, input: Partial<VacancyInput> = {}) {
  const { origin, slug } = manifest;
  const built = buildVacancyManifest(
    { manifest, certificate: certificate! },
    {
      ...{ origin, slug: `${slug}-v`, title: "A vacancy", replaces: null, deadline: new Date(DEADLINE) },
      ...{ leaving: certificate!.close.winners.slice(-1), unavailable: [], reason: "Resigned.", ...input },
    },
  );
  return inVersion(manifest.version, built);
}

/** Closed, and not signed yet. The last winner leaves, unless `input` says otherwise. */
export function filling(
  before: Recorder,
  input: Partial<VacancyInput> = {},
  changes: Partial<Manifest> = {},
  ballots?: Ballots,
) {
  const election = under({ ...vacancyManifest(before, input), ...changes }, ballots);
  const earlier = [...(before.links.earlier ?? []), { manifest: before.manifest, certificate: before.certificate! }];
  election.links = { ...before.links, earlier };
  return election.close("best");
}

export const filled = (...vacancy: Parameters<typeof filling>) => filling(...vacancy).signAndCertify();

/** The announcement's one audit file, with these elections as North's. */
export async function wholeBundle(announced: Announced, elections: Recorder[], contest = "north") {
  const parts = await Promise.all(
    elections.map(async (one) => ({ contest, slug: one.manifest.slug, bundle: [await one.zip()] })),
  );
  const chunks = [];
  for await (const chunk of writeAnnouncementBundle(announced.copy(), parts)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
