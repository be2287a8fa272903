"use server";

import { headers } from "next/headers";
import { unstable_rethrow } from "next/navigation";
import type { Verdict } from "@/components/propose/builder/appraisal.ts";
import { causeOf } from "@/components/propose/builder/ask-site.ts";
import type { FormState } from "@/components/propose/builder/form-state.ts";
import {
  afterMove,
  idsOf,
  type Picks,
  picksOf,
  pinFault,
  readPicks,
  withinSeats,
} from "@/components/propose/builder/picks.ts";
import { whyClosed } from "@/components/propose/builder/standing.ts";
import { troubleInWords } from "@/components/propose/builder/trouble.ts";
import { setFault } from "@/components/propose/set-fault.ts";
import type { FormError } from "@/components/ui/error-summary.tsx";
import { InputError, isInputError } from "@/lib/ballots/input-error.ts";
import { isPrintable } from "@/lib/ballots/wording.ts";
import { compute } from "@/lib/elections/compute/in-threads.ts";
import { displayNameSchema, isOfficialName } from "@/lib/elections/submissions/display-name.ts";
import { improveSet } from "@/lib/elections/compute/improve.ts";
import { parseInput } from "@/lib/runtime/parse-input.ts";
import { requirePublished } from "@/lib/elections/election.ts";
import { candidateNamesSchema, entryOfSet, submit } from "@/lib/elections/submissions/accept.ts";
import { type ElectionView, viewOf } from "@/lib/elections/views/election-view.ts";
import { problemResponse } from "@/lib/http/problem.ts";
import { clientKey, enforceRateLimit } from "@/lib/http/rate-limit.ts";
import { resolveWinnerSet } from "@/lib/quality/winner-set.ts";
import { isRefusal } from "@/lib/runtime/refusal.ts";
import { t } from "@/lib/language/translate.ts";
import { appraiseHere } from "./appraise-here.ts";

function textOf(form: FormData, field: string): string {
  const value = form.get(field);
  return typeof value === "string" ? value : "";
}

async function errorOf(error: unknown): Promise<FormError> {
  unstable_rethrow(error);
  if (isInputError(error)) return { field: "picks", message: error.message };
  return { message: troubleInWords(await causeOf(problemResponse(error))) };
}

function nameFault(name: string, commission: string): string | undefined {
  const { error } = displayNameSchema.safeParse(name);
  if (!error)
    return isOfficialName(name, commission) ? t("builder.faults.nameOfficial", { name: name.trim() }) : undefined;
  const [issue] = error.issues;
  if (issue.code === "too_big") return t("builder.faults.nameTooLong", { count: Number(issue.maximum) });
  return t(isPrintable(name.trim()) ? "builder.faults.nameInvisible" : "builder.faults.nameUnprintable");
}

/** The election may have closed since the form came in, so it is read again. */
async function whyLate(election: ElectionView, { chosen }: Picks): Promise<string> {
  const reason = whyClosed(await viewOf(await requirePublished(election.slug))) ?? t("builder.trouble.busy");
  const earlier = await entryOfSet(election, chosen);
  return earlier ? `${reason} ${t("builder.closed.enteredInTime", { id: String(earlier.number) })}` : reason;
}

async function submitPicks(election: ElectionView, state: FormState): Promise<FormState> {
  const sender = await headers();
  await enforceRateLimit("submit", sender);
  const message = nameFault(state.name, election.commission);
  if (message) return { ...state, errors: [{ field: "name", message }] };
  const fault = setFault(election, state.picks.chosen);
  if (fault) throw new InputError(fault);
  const input = { winners: idsOf(election, state.picks.chosen), name: state.name };
  try {
    const { id, isNew } = await submit(election.slug, input, clientKey(sender));
    return { ...state, entered: { id, isNew } };
  } catch (error) {
    if (!isRefusal(error) || error.kind !== "conflict") throw error;
    return { ...state, errors: [{ message: await whyLate(election, state.picks) }] };
  }
}

async function improvePicks(election: ElectionView, state: FormState): Promise<FormState> {
  await enforceRateLimit("compute", await headers());
  const fault = pinFault(election.rules, state.picks);
  if (fault) throw new InputError(fault);
  const { chosen, pinned } = withinSeats(election.rules, state.picks);
  const { winners } = await improveSet(election, idsOf(election, chosen), idsOf(election, pinned));
  const outcome = { kind: "improved", before: state.picks, after: winners } as const;
  return { ...state, picks: picksOf(election.rules, winners, pinned), outcome };
}

function movePicks({ candidates, rules }: ElectionView, picks: Picks, ids: string): Picks {
  const [add, remove] = ids.split(",").map((id) => candidates.findIndex((candidate) => candidate.id === id));
  return afterMove(rules, picks, { add: add < 0 ? undefined : add, remove });
}

export async function sendBuilderForm(_previous: FormState | null, form: FormData): Promise<FormState> {
  const election = await viewOf(await requirePublished(textOf(form, "slug")));
  const { picks, faults } = readPicks(election, (field) => form.getAll(field));
  const [intent, ids = ""] = textOf(form, "do").split(" ");
  let state: FormState = { picks, name: textOf(form, "name"), errors: [], appraisal: null, outcome: null };
  try {
    if (faults.length > 0) throw new InputError(faults.join(" "));
    if (intent === "submit") state = await submitPicks(election, state);
    if (intent === "improve") state = await improvePicks(election, state);
    if (intent === "move") state = { ...state, picks: movePicks(election, picks, ids) };
  } catch (error) {
    state = { ...state, errors: [await errorOf(error)] };
  }
  // Nothing may hold up or spoil the word that the set is in.
  if (state.entered) return state;
  try {
    return { ...state, appraisal: await appraiseHere(election, state.picks) };
  } catch (error) {
    return state.errors.length > 0 ? state : { ...state, errors: [await errorOf(error)] };
  }
}

export async function compareOnServer(slug: string, a: string[], b: string[]): Promise<Verdict> {
  await enforceRateLimit("compute", await headers());
  const election = await requirePublished(slug);
  const [first, second] = [a, b].map((ids) =>
    resolveWinnerSet(election.manifest.candidates, election.rules, parseInput(candidateNamesSchema, ids)),
  );
  const { better, isTie } = await compute(election, "compareSets", first, second);
  return { better, isTie };
}
