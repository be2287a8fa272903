// New names for a draft's candidates. The published ballots are headed by them, so their hash changes too.
import { z } from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { checkNames, tidyName } from "../../ballots/names.ts";
import { recordByName } from "../../ballots/record-schema.ts";
import { counted } from "../../ballots/wording.ts";
import { appearance, resolveCandidates } from "../../quality/winner-set.ts";
import type { PreparedBallots } from "../../uploads/prepare.ts";
import { readBallotBlob } from "../ballot-store.ts";
import { inOpeningThread } from "../opening/in-thread.ts";
import type { DraftSettings } from "../settings.ts";
import { requireDraft, swapBallots, type Draft } from "./store.ts";

export const renamingSchema = recordByName(z.string(), z.string().max(LIMITS.nameLength)).describe(
  "New names, each under the candidate's id or name in the file. Other settings may use either name.",
);

interface Renamed {
  readonly ballots: PreparedBallots;
  readonly settings: DraftSettings;
}

function renameSettings(settings: DraftSettings, before: readonly string[], after: readonly string[]): DraftSettings {
  const newNames = new Map(before.map((name, at) => [appearance(name), after[at]]));
  const renamed = (name: string): string => newNames.get(appearance(name)) ?? name;
  const { require, exclude, lot, candidates } = settings;
  return {
    ...settings,
    ...(require && { require: require.map(renamed) }),
    ...(exclude && { exclude: exclude.map(renamed) }),
    ...(lot && { lot: lot.map(renamed) }),
    ...(candidates && { candidates: candidates.map((one) => ({ ...one, name: renamed(one.name) })) }),
  };
}

async function rename(
  commissionId: string,
  { blob, summary, report }: Omit<PreparedBallots, "sha256">,
  settings: DraftSettings,
  given: readonly string[],
): Promise<Renamed> {
  const before = summary.candidates;
  if (given.length !== before.length) {
    throw new InputError(`There are ${counted(given.length, "name")} for ${counted(before.length, "candidate")}.`);
  }
  const names = given.map(tidyName);
  checkNames(names);
  const ballots = { ...(await inOpeningThread(commissionId, "renameCandidates", blob, names)), report };
  return { ballots, settings: renameSettings(settings, before, names) };
}

/** For ballots that are not stored yet. */
export function renameInUpload(
  commissionId: string,
  { ballots, settings }: Renamed,
  renaming: z.output<typeof renamingSchema>,
): Promise<Renamed> {
  const names = [...ballots.summary.candidates];
  const newNames = Object.values(renaming);
  resolveCandidates(names, Object.keys(renaming), "rename").forEach((place, at) => (names[place] = newNames[at]));
  return rename(commissionId, ballots, settings, names);
}

/** `names` has one for each candidate, in the ballots' order. */
export async function renameDraftCandidates(
  commissionId: string,
  idOrSlug: string,
  names: readonly string[],
): Promise<Draft> {
  const draft = await requireDraft(commissionId, idOrSlug);
  if (JSON.stringify(names) === JSON.stringify(draft.summary.candidates)) return draft;
  const blob = await readBallotBlob(draft.ballotSetId);
  const { ballots, settings } = await rename(commissionId, { ...draft, blob }, draft.settings, names);
  return swapBallots(draft, ballots, settings);
}
