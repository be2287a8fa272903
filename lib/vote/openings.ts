// Taking what a key holder found in the envelopes. The site cannot tell whether it is true, only whether it adds up.
import { createHash } from "node:crypto";
import { z } from "zod";
import { BOX_SOURCE } from "../announcements/count/boxes.ts";
import { countChanged, countingIn, readCounting, type Counting } from "../announcements/count/counting.ts";
import { asUpload, lockCount, storeUpload } from "../announcements/count/store.ts";
import { awaitsBallots, isCounted } from "../announcements/progress.ts";
import { hashField, slugField } from "../audit/fields.ts";
import { InputError } from "../ballots/input-error.ts";
import { counted, listed, quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import { STORING } from "../elections/ballot-store.ts";
import { requirePublished, type PublishedElection } from "../elections/election.ts";
import { inOpeningThread } from "../elections/opening/in-thread.ts";
import type { Opening } from "../envelopes/open-box.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import type { PreparedBallots } from "../uploads/prepare.ts";
import { noBoxRefusal, requireClosed } from "./boxes.ts";
import { requireOwnVote } from "./vote.ts";

const openingSchema = z.strictObject({
  contest: slugField,
  boxSha256: hashField,
  trackers: z.string().describe("The text of trackers.csv."),
  spoilt: z.int().min(0),
});

export const openingsSchema = z.strictObject({
  openings: z
    .array(openingSchema)
    .refine((all) => new Set(all.map(({ contest }) => contest)).size === all.length, "must name each contest once"),
});

const sha256Of = (text: string): string => createHash("sha256").update(text).digest("hex");

interface Weighed extends Omit<Opening, "boxSha256"> {
  readonly sha256: string;
  readonly title: string;
  /** Whether it agrees with the opening that the contest has already, published or not. Null if it is the first. */
  readonly agrees: boolean | null;
  readonly ballots: PreparedBallots | null;
}

async function isAsPublished(
  { commissionId, ballotSetId, manifest }: PublishedElection,
  { trackers, spoilt }: Omit<Opening, "boxSha256">,
): Promise<boolean> {
  const { text } = await db().ballotFile.findFirstOrThrow({ where: { ballotSetId, name: "trackers.csv" } });
  const lacked = await inOpeningThread(commissionId, "lackedTrackers", trackers, text);
  return lacked.length === 0 && spoilt === manifest.box?.spoilt;
}

/** Null if the contest needs no count. */
async function weigh(
  { commissionId, contests, boxes }: Counting,
  { boxSha256, ...opening }: Opening,
): Promise<Weighed | null> {
  const progress = contests.find(({ contest }) => contest.slug === opening.contest);
  const box = boxes?.get(opening.contest);
  if (!progress || !box) throw noBoxRefusal();
  const { title, candidates, scale } = progress.contest;
  if (box.sha256 !== boxSha256)
    throw new InputError(`This is an opening of another box than that of ${quoted(title)}.`);
  const published = isCounted(progress) && progress.election && (await requirePublished(progress.election.slug));
  if (!published && !awaitsBallots(progress)) return null;
  const ballots = await inOpeningThread(commissionId, "ballotsOfTrackers", { candidates, scale }, opening.trackers);
  const found = (ballots?.summary.voters ?? 0) + opening.spoilt;
  if (found !== box.envelopes) {
    throw new InputError(
      `The box of ${quoted(title)} has ${counted(box.envelopes, "envelope")}, and this opening accounts for ${found}.`,
    );
  }
  const sha256 = sha256Of(opening.trackers);
  const agrees = published ? await isAsPublished(published, opening) : box.opening && box.opening.sha256 === sha256;
  return { ...opening, title, ballots, agrees, sha256 };
}

/** Adds each contest's first opening to the count, and holds any other against the first. */
export async function takeOpenings(
  commissionId: string,
  slug: string,
  input: unknown,
): Promise<{ added: string[]; confirmed: string[] }> {
  const announcement = await requireOwnVote(commissionId, slug);
  const { openings } = parseInput(openingsSchema, input);
  await requireClosed(announcement);
  const counting = await readCounting(commissionId, slug);
  const all: Weighed[] = [];
  for (const opening of openings) all.push(...[(await weigh(counting, opening)) ?? []].flat());
  const differing = all.filter(({ agrees }) => agrees === false).map(({ title }) => quoted(title));
  if (differing.length > 0) {
    throw new Refusal(
      "conflict",
      `This opening differs from the earlier one in ${listed(differing)}, so one of the two is false. To use this one, ` +
        "remove the box from the count, or void the election if it is published. Then open the box again.",
    );
  }

  const added = all.filter(({ agrees }) => agrees === null);
  const slugsOf = (list: readonly Weighed[]): string[] => list.map(({ contest }) => contest);
  const outcome = { added: slugsOf(added), confirmed: slugsOf(all.filter(({ agrees }) => agrees)) };
  if (added.length === 0) return outcome;
  await db().$transaction(async (transaction) => {
    await lockCount(transaction, announcement);
    const now = await countingIn(transaction, counting);
    if (now.obstacle) throw now.obstacle;
    const isStillShut = (slug: string): boolean =>
      !now.boxes?.get(slug)?.opening && now.contests.some((one) => one.contest.slug === slug && awaitsBallots(one));
    if (!outcome.added.every(isStillShut)) throw countChanged();
    const hash = sha256Of(added.map(({ contest, sha256 }) => contest + sha256).join());
    const source = { ...BOX_SOURCE, sha256: hash };
    const parts = added.flatMap(({ contest, ballots }) => (ballots ? { contest, ballots } : []));
    const uploadId = await storeUpload(transaction, announcement, asUpload(source, parts));
    for (const { contest, trackers, sha256, spoilt } of added) {
      await transaction.opening.createMany({ data: { uploadId, contest, trackers, sha256, spoilt } });
    }
  }, STORING);
  return outcome;
}
