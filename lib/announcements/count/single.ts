// What the API calls a draft: a plan and its ballots, sent in one request. The first question about a file is an error.
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { AnnouncedContest } from "../../audit/announcement/contest.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { checkNames, tidyName } from "../../ballots/names.ts";
import { recordByName } from "../../ballots/record-schema.ts";
import { printable, quoted } from "../../ballots/wording.ts";
import { findAnnouncement, requireOwnAnnouncement } from "../../elections/announcement.ts";
import { findPublished, type PublishedElection } from "../../elections/election.ts";
import { checkDeadline, databaseTime } from "../../elections/ledger/clock.ts";
import { inOpeningThread } from "../../elections/opening/in-thread.ts";
import { electionSettingsSchema, planSettingsSchema, type Settings } from "../../elections/settings.ts";
import { commissionSigners } from "../../elections/signers.ts";
import { appearance, resolveCandidates } from "../../quality/winner-set.ts";
import { ONLY_CONTEST, type ContestToFill } from "../../readers/contests/matching.ts";
import { FLAG_FOR, ReadError, readHelp } from "../../readers/read-error.ts";
import { readOptionsSchema } from "../../readers/read-options-schema.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { UploadMatch } from "../../uploads/read-in-thread.ts";
import type { ReceivedForm } from "../../uploads/receive.ts";
import { resolveContest, typedContest } from "../check-contest.ts";
import { createPlan, findPlan, requirePlan } from "../plans.ts";
import { readProgress, type ContestProgress } from "../progress.ts";
import { readCounting } from "./counting.ts";
import { openCount } from "./open.ts";
import { announcedContest, unannouncedContest } from "./planned.ts";
import { contestToFill } from "./receive.ts";
import { excessOf } from "./turnout.ts";

export const uploadSettingsSchema = electionSettingsSchema.extend({
  ...readOptionsSchema.shape,
  spoilt: planSettingsSchema.shape.spoilt,
  rename: recordByName(z.string(), z.string().max(LIMITS.nameLength))
    .optional()
    .describe("New names, each under the candidate's id or name in the file. Other settings may use either name."),
});

/** Any rule may be repeated, as long as it agrees. */
export const announcedUploadSchema = planSettingsSchema
  .required({ announcement: true, slug: true, deadline: true })
  .extend(readOptionsSchema.shape);

type Sent = z.output<typeof uploadSettingsSchema> | z.output<typeof announcedUploadSchema>;

async function readFor(contest: ContestToFill, given: Sent, { read }: ReceivedForm): Promise<UploadMatch> {
  const { files = [], ...shared } = readOptionsSchema.omit({ scale: true, candidates: true }).parse(given);
  const answers = [shared, ...files.map((options, file) => ({ ...options, file }))];
  try {
    const match = await read({ contests: [contest], answers });
    if (match.questions.length === 0 && match.contests[0].ballots) return match;
    if (match.questions.length === 0) throw new InputError(`There is no ballot for ${quoted(contest.title)}.`);
    const [{ file, message, details, help }] = match.questions;
    if (match.files.length === 1) throw new ReadError(message, details, help);
    throw new ReadError(`${quoted(match.files[file].name)}: ${message}`, details, { ...help, file });
  } catch (error) {
    const help = readHelp(error);
    if (!help?.option) throw error;
    const { message, details } = error as InputError;
    throw new ReadError(message, details, { ...help, flag: FLAG_FOR[help.option] });
  }
}

/** The published ballots are headed by the names, so their hash changes too. */
async function renamed(
  commissionId: string,
  settings: Settings,
  match: UploadMatch,
  renaming: Record<string, string>,
): Promise<[Settings, UploadMatch]> {
  const [contest] = match.contests;
  const { summary, blob, report } = contest.ballots as NonNullable<typeof contest.ballots>;
  const places = resolveCandidates(summary.candidates, Object.keys(renaming), "rename");
  const names = summary.candidates.map((name, at) => tidyName(Object.values(renaming)[places.indexOf(at)] ?? name));
  checkNames(names);
  const newNames = new Map(summary.candidates.map((name, at) => [appearance(name), names[at]]));
  const newName = (name: string): string => newNames.get(appearance(name)) ?? name;
  const [require, exclude, lot] = [settings.require, settings.exclude, settings.lot].map((list) => list?.map(newName));
  const candidates = settings.candidates?.map((one) => ({ ...one, name: newName(one.name) }));
  const ballots = { ...(await inOpeningThread(commissionId, "renameCandidates", blob, names)), report };
  return [
    { ...settings, require, exclude, lot, candidates },
    { ...match, contests: [{ ...contest, ballots }] },
  ];
}

/** Checks the rules against the ballots' candidates, which count as confirmed. Gives the plan's id. */
export async function planWithBallots(commissionId: string, given: Settings, match: UploadMatch): Promise<string> {
  const { summary } = match.contests[0].ballots as NonNullable<UploadMatch["contests"][0]["ballots"]>;
  const settings = { ...given, candidates: given.candidates ?? summary.candidates.map((name) => ({ name })) };
  unannouncedContest(settings, `${summary.scale.min}..${summary.scale.max}`, await commissionSigners(commissionId));
  const excess = excessOf({ eligible: given.eligible ?? null, cast: summary.voters + (given.spoilt ?? 0) });
  if (excess) throw new InputError(excess);
  return (await createPlan(commissionId, settings, match)).planId;
}

/** By meaning and not by spelling: 0.5 is 1/2, a candidate may go by id, and most lists have no order. */
function checkAgrees({ contest, amended, extras }: ContestProgress, given: Settings): void {
  const meaning = (of: AnnouncedContest, name: string): unknown => {
    const value = of[name as keyof AnnouncedContest];
    return ["quotas", "signers", "groups"].includes(name)
      ? (value as object[]).map((one) => JSON.stringify(one)).sort()
      : value;
  };
  const agrees = (announced: AnnouncedContest, name: keyof Settings): boolean => {
    const typed = typedContest(announced);
    const hasGroups = given.candidates?.some(({ groups }) => groups);
    const lot = name === "lot" || name === "lotSeed" ? { lot: undefined, lotSeed: undefined } : {};
    const quotas = name === "candidates" ? { quotas: undefined } : {};
    try {
      const other = resolveContest({ ...typed, ...lot, ...quotas, [name]: given[name] }, []);
      const compared = name === "candidates" && hasGroups ? [name, "groups"] : [name];
      return compared.every((field) => isDeepStrictEqual(meaning(other, field), meaning(announced, field)));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const current = { ...contest, ...amended.rules };
  const stated: Settings = {
    terms: undefined,
    eligible: undefined,
    quorum: undefined,
    ...typedContest(current),
    slug: undefined,
    solver: extras.solver,
  };
  const faults = (Object.keys(stated) as (keyof Settings)[]).flatMap((name) => {
    if (name === "slug" || given[name] === undefined) return [];
    const isSame =
      name === "solver"
        ? given.solver === (extras.solver ?? given.solver)
        : agrees(contest, name) || agrees(current, name);
    const announced = printable(JSON.stringify(stated[name]) ?? "none").slice(0, 200);
    return isSame ? [] : `${name}: differs from the announcement, which has ${announced}. Leave it out.`;
  });
  if (faults.length > 0) throw new InputError(faults[0], faults.slice(1));
}

async function planOfContest(commissionId: string, sent: unknown, form: ReceivedForm): Promise<string> {
  const given = parseInput(announcedUploadSchema, sent);
  const { announcement, slug, deadline, replaces, timeZone, solver, description, contact, unlisted, spoilt } = given;
  if (!(await findAnnouncement(announcement))) {
    throw new InputError(`announcement: ${quoted(announcement)} is not a published announcement.`);
  }
  const own = await requireOwnAnnouncement(commissionId, announcement);
  if (own.signed.boxKey) {
    throw new Refusal(
      "conflict",
      "This vote is held on this site. Send its paper ballots to the announcement's count.",
    );
  }
  const progress = announcedContest(given, await readProgress(own));
  checkAgrees(progress, given);
  checkDeadline(new Date(deadline), await databaseTime());
  const settings = { announcement, slug, deadline, replaces, timeZone, solver, description, contact, unlisted, spoilt };
  return (await createPlan(commissionId, settings, await readFor(contestToFill(progress), given, form))).planId;
}

/** `sent` are the settings, which may name an announcement. Gives the plan's id. */
export async function receiveDraft(commissionId: string, sent: unknown, form: ReceivedForm): Promise<string> {
  if (sent instanceof Object && "announcement" in sent) return planOfContest(commissionId, sent, form);
  const given = parseInput(uploadSettingsSchema, sent);
  checkDeadline(new Date(given.deadline), await databaseTime());
  const settings = { ...electionSettingsSchema.strip().parse(given), spoilt: given.spoilt };
  const { title, scale, candidates, rule, blank, rename } = given;
  const match = await readFor({ slug: ONLY_CONTEST, title, scale, candidates, rule, blank }, given, form);
  const plan: [Settings, UploadMatch] = rename
    ? await renamed(commissionId, settings, match, rename)
    : [settings, match];
  return planWithBallots(commissionId, ...plan);
}

/** Opens a plan's count, with the deadline that its settings give. */
export async function publishPlan(commissionId: string, idOrSlug: string): Promise<PublishedElection> {
  if ((await findPublished(idOrSlug))?.commissionId === commissionId && !(await findPlan(commissionId, idOrSlug))) {
    throw new Refusal("conflict", "This election is already published.");
  }
  const { id, settings } = await requirePlan(commissionId, idOrSlug);
  const { deadline, timeZone } = settings;
  const { contests } = await readCounting(commissionId, { plan: id });
  const spoilt = Object.fromEntries(contests.map(({ contest }) => [contest.slug, settings.spoilt ?? 0]));
  return (await openCount(commissionId, { plan: id }, { deadline: deadline as string, timeZone, spoilt }))[0];
}
