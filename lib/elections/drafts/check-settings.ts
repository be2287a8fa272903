// The checks on an election's settings that need the ballots, the clock or other elections.
import { lotFromSeed } from "../../audit/lot.ts";
import type { Signatory } from "../../audit/written-rules.ts";
import { InputError } from "../../ballots/input-error.ts";
import { chooseSigners, commissionSigners } from "../signers.ts";
import { db } from "../../db/client.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import type { Rules } from "../../quality/rules.ts";
import { resolveCandidates } from "../../quality/winner-set.ts";
import { checkDeadline, databaseTime } from "../ledger/clock.ts";
import { slugTaken, takenSlugs } from "../slugs.ts";
import type { DraftSettings } from "../settings.ts";

const RULE_SETTINGS = [
  "seats",
  "rule",
  "delta",
  "weights",
  "blank",
  "require",
  "exclude",
  "lot",
  "lotSeed",
  "candidates",
  "quotas",
];

export function rulesOf(candidates: readonly string[], settings: DraftSettings & { seats: number }): Rules {
  if (settings.lot && settings.lotSeed) throw new InputError("Give the lot as an order or as a seed, not both.");
  const rules = resolveRules(candidates, settings);
  return settings.lotSeed ? { ...rules, lot: lotFromSeed(settings.lotSeed, candidates) } : rules;
}

export async function signersOf(commissionId: string, settings: DraftSettings): Promise<readonly Signatory[]> {
  return chooseSigners(settings, await commissionSigners(commissionId));
}

async function checkReplaces(commissionId: string, slug: string): Promise<void> {
  const old = await db().election.findFirst({ where: { slug, commissionId }, select: { id: true, state: true } });
  if (old?.state !== "void") throw new InputError(`"${slug}" is not a void election of your commission.`);
}

/** Checks only what the `changed` settings bear on, so that one step of a draft is not held up by another. */
export async function checkSettings(
  commissionId: string,
  candidates: readonly string[],
  settings: DraftSettings,
  changed: readonly string[] = Object.keys(settings),
): Promise<void> {
  const touches = (...names: string[]): boolean => names.some((name) => changed.includes(name));
  const { slug, seats, deadline, replaces } = settings;
  if (deadline && touches("deadline")) checkDeadline(new Date(deadline), await databaseTime());
  // The rest was checked when it was announced.
  if (settings.announcement) return;
  if (settings.candidates && touches("candidates")) {
    const names = settings.candidates.map(({ name }) => name);
    resolveCandidates(candidates, names, "the list of candidates");
  }
  if (seats !== undefined && touches(...RULE_SETTINGS)) rulesOf(candidates, { ...settings, seats });
  if (touches("signaturesRequired", "signers")) await signersOf(commissionId, settings);
  if (replaces && touches("replaces")) await checkReplaces(commissionId, replaces);
  if (slug && touches("slug") && (await takenSlugs([slug])).size > 0) throw slugTaken(slug);
}
