// What a commission can do to an election once it is published. None of it can change who wins.
import { z } from "zod";
import type { SignatureEntry } from "../../audit/entries.ts";
import { publicKeyField, signatureField } from "../../audit/fields.ts";
import { signerChange, stillNeeded } from "../../audit/signer-change.ts";
import { resultStatement, verifyStatement } from "../../audit/statement.ts";
import { InputError } from "../../ballots/input-error.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { certifyIfSigned, changeElection } from "./close.ts";
import { readEvents, replacementOf } from "./events.ts";
import type { Ledger } from "./ledger.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { findPublished, requireOwnElection, requirePublished, type PublishedElection } from "../election.ts";
import { deadlineSchema, reasonSchema, slugSchema } from "../settings.ts";
import { notOpen } from "../submissions/accept.ts";
import { successorOf } from "../vacancies/chain.ts";

export const extensionSchema = z.strictObject({ deadline: deadlineSchema, reason: reasonSchema });
export const voidingSchema = z.strictObject({
  reason: reasonSchema,
  replacement: slugSchema
    .nullish()
    .describe("A published election of yours that is not void. A later draft can name this one instead."),
});
export const replacementSchema = z.strictObject({
  replacement: slugSchema.describe("A published election of yours that is not void."),
});
export const signatureSchema = z.strictObject({ publicKey: publicKeyField, signature: signatureField });

/** From then on, pages show times in `shownZone`, if it is given. */
export async function extendDeadline(
  commissionId: string,
  slug: string,
  input: z.input<typeof extensionSchema>,
  shownZone?: string,
): Promise<void> {
  const election = await requireOwnElection(commissionId, slug);
  const { deadline: text, reason } = parseInput(extensionSchema, input);
  const deadline = new Date(text);
  await changeElection(election, async (ledger) => {
    if (ledger.state !== "open")
      throw notOpen({ state: ledger.state, deadline: ledger.deadline.getTime(), now: ledger.now.getTime() });
    if (deadline <= ledger.deadline) {
      throw new InputError(`A deadline only moves later, and it is now ${ledger.deadline.toISOString()}.`);
    }
    ledger.append({ type: "deadline", time: ledger.time, deadline: deadline.toISOString(), reason });
    ledger.deadline = deadline;
    if (shownZone)
      await ledger.transaction.$executeRaw`UPDATE elections SET shown_zone = ${shownZone} WHERE id = ${election.id}`;
  });
}

async function checkReplacement(commissionId: string, slug: string, replacement: string): Promise<void> {
  if (replacement === slug || (await findPublished(replacement))?.commissionId !== commissionId) {
    throw new InputError(`The replacement, "${replacement}", must be another published election of your commission.`);
  }
}

/** The second lock lasts to the commit, so that two elections cannot be voided at once in favour of each other. */
async function refuseVoidReplacement({ transaction }: Ledger, replacement: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('winnerset.replacement'))`;
  if ((await transaction.election.count({ where: { slug: replacement, state: "void" } })) > 0) {
    throw new InputError(`The replacement, "${replacement}", is void itself.`);
  }
}

/** This is also the commission's way out of a hold. */
export async function voidElection(
  commissionId: string,
  slug: string,
  input: z.input<typeof voidingSchema>,
): Promise<void> {
  const election = await requireOwnElection(commissionId, slug);
  const { reason, replacement = null } = parseInput(voidingSchema, input);
  if (replacement) await checkReplacement(commissionId, slug, replacement);
  await changeElection(
    election,
    async (ledger) => {
      if (ledger.state === "void") throw new Refusal("conflict", "This election is already void.");
      const later = await successorOf(ledger.transaction, election);
      if (later) {
        throw new Refusal("conflict", `The election "${later}" fills a vacancy in this result. Void that one first.`);
      }
      if (replacement) await refuseVoidReplacement(ledger, replacement);
      const { hold, time } = ledger;
      if (hold) await ledger.setHold(null);
      if (hold?.cause === "restore") return ledger.signVoidNotice({ time, reason, replacement, lostAfter: hold.since });
      ledger.append({ type: "void", time, reason, replacement });
      ledger.state = "void";
    },
    { whileHeld: true },
  );
}

function recordReplacement(ledger: Ledger, replacement: string): void {
  if (ledger.voidNotice) ledger.signVoidNotice({ ...ledger.voidNotice, replacement });
  else ledger.append({ type: "replacement", time: ledger.time, replacement });
}

/** A void election keeps the first replacement that was named for it. */
export async function linkReplacement(ledger: Ledger, replacement: string): Promise<void> {
  const events = await readEvents(ledger.election.id, ledger.log.size, ledger.transaction);
  if (ledger.state === "void" && replacementOf(events) === null) recordReplacement(ledger, replacement);
}

/** For a replacement that was published without naming the void election. Naming the same again changes nothing. */
export async function nameReplacement(
  commissionId: string,
  slug: string,
  input: z.input<typeof replacementSchema>,
): Promise<void> {
  const election = await requireOwnElection(commissionId, slug);
  const { replacement } = parseInput(replacementSchema, input);
  await checkReplacement(commissionId, slug, replacement);
  await changeElection(election, async (ledger) => {
    const { state, transaction, log } = ledger;
    if (state !== "void") throw new Refusal("conflict", "Only a void election has a replacement.");
    const named = replacementOf(await readEvents(election.id, log.size, transaction));
    if (named === replacement) return;
    if (named !== null) throw new Refusal("conflict", `This election's replacement is "${named}", for good.`);
    await refuseVoidReplacement(ledger, replacement);
    recordReplacement(ledger, replacement);
  });
}

/** The last signature certifies, so where a vacancy has other signers, enough places are kept for the earlier ones. */
function checkEarlierSigners(
  { manifest }: PublishedElection,
  before: PublishedElection,
  signatures: readonly SignatureEntry[],
): void {
  const change = signerChange(before.manifest, manifest.signers);
  if (!change || stillNeeded(change, signatures) <= manifest.signaturesRequired - signatures.length) return;
  const whose = listed(change.kept.map(({ name }) => quoted(name))) || "none is still named, so void this election";
  throw new Refusal(
    "conflict",
    `The signers have changed, so this result needs ${counted(change.needed, "signature")} by the earlier signers (${whose}). There is no room left for yours.`,
  );
}

/** Signing twice changes nothing, so a signer whose answer was lost can send it again. */
export async function addSignature(
  commissionId: string,
  slug: string,
  input: z.input<typeof signatureSchema>,
): Promise<void> {
  const election = await requireOwnElection(commissionId, slug);
  const signed = parseInput(signatureSchema, input);
  const { vacancy } = election.manifest;
  const before = vacancy && (await requirePublished(vacancy.election));
  await changeElection(election, async (ledger) => {
    if (ledger.state === "open")
      throw new Refusal(
        "conflict",
        "There is no result to sign before the deadline, unless you close the election early.",
      );
    if (ledger.state === "void") throw new Refusal("conflict", "A void election cannot be signed.");
    const events = await readEvents(election.id, ledger.log.size, ledger.transaction);
    if (!election.manifest.signers.some(({ publicKey }) => publicKey === signed.publicKey)) {
      throw new InputError("This key is not one of the signers named in the election's manifest.");
    }
    if (!verifyStatement(resultStatement(election.fingerprint, events.close[0]), signed)) {
      throw new InputError("The signature is not this key's signature of this election's result.");
    }
    if (events.signature.some(({ publicKey }) => publicKey === signed.publicKey)) return;
    if (ledger.state === "certified") throw new Refusal("conflict", "This election is already certified.");
    const entry: SignatureEntry = { type: "signature", time: ledger.time, ...signed };
    const signatures = [...events.signature, entry];
    if (before) checkEarlierSigners(election, before, signatures);
    ledger.append(entry);
    certifyIfSigned(ledger, events.close[0], signatures);
  });
}
