// Brings a restored site up to date from a file that it signed itself, so it does not matter who kept the file.
import { bytesToHex } from "@noble/hashes/utils.js";
import { openAnnouncementBundle, peekManifest } from "../audit/bundle/read.ts";
import { unpack } from "../audit/bundle/zip-unpack.ts";
import { parseCheckpoint } from "../audit/checkpoint.ts";
import { fingerprint } from "../audit/manifest.ts";
import { copyFaults } from "../audit/verify/check-copy.ts";
import { readAnnouncementFile } from "../audit/run/source.ts";
import { inWords, throwInWords, withSentences } from "../audit/run/words.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import { STORING } from "../elections/ballot-store.ts";
import { TaskPool } from "../elections/compute/task-pool.ts";
import { findPublished, type PublishedElection } from "../elections/election.ts";
import { storedCheckpoint } from "../elections/ledger/audit-files.ts";
import { subtreeRoot } from "../elections/ledger/consistency.ts";
import { electionAddress } from "../elections/ledger/holds.ts";
import { Ledger } from "../elections/ledger/ledger.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";
import { siteSigner } from "../runtime/site-key.ts";
import { adoptElection } from "./adopt-election.ts";
import { catchUpAnnouncement } from "./catch-up-announcement.ts";
import { twoHistories, type CaughtUp } from "./outcome.ts";
import { requireOwner, type Caller } from "./owner.ts";
import { replay } from "./replay.ts";
import type { SignedBundle } from "./signed-bundle.ts";

const threads = singleton("restoring-pool", () => new TaskPool("restoring", 1, 5));

export const releaseRestoringThread = (): Promise<void> => threads.release();

function requireOwnKey(siteKey: string): void {
  if (siteKey !== bytesToHex(siteSigner().publicKey)) throw new InputError("This file was signed by another site.");
}

/** `size` is that of the site's log when the file was read. Returns how many events were added. */
async function extendLog(election: PublishedElection, size: number, bundle: SignedBundle): Promise<number> {
  const address = electionAddress(election.slug);
  const shared = Math.min(size, bundle.entries.length);
  if ((await subtreeRoot(election.id, [0, shared])) !== bundle.roots.get(shared)) throw twoHistories(address);
  // The plain lock, since a passed deadline must not close an election that this file carries on.
  return db().$transaction(async (transaction) => {
    const ledger = await Ledger.lock(transaction, election);
    if (ledger.log.size !== size) throw new Refusal("conflict", `${address} changed meanwhile. Bring the file again.`);
    const [own, notice] = [ledger.voidNotice, bundle.voidNotice];
    const hasNewerNotice = notice && (!own || (own.replacement === null && notice.replacement !== null));
    const added = bundle.entries.length - shared + (hasNewerNotice ? 1 : 0);
    if (added === 0) return 0;
    if (own && bundle.entries.length > size) {
      throw new Refusal("conflict", `${address} was voided after the restore, so its log stays as it is.`);
    }
    await replay(ledger, bundle);
    return added;
  }, STORING);
}

async function catchUpElection(caller: Caller, zip: Uint8Array): Promise<CaughtUp> {
  const manifest = await peekManifest(zip).catch(throwInWords);
  requireOwnKey(manifest.siteKey);
  const address = electionAddress(manifest.slug);
  const election = await findPublished(manifest.slug);
  if (election) requireOwner(caller, election.commissionId);
  const known = election && (await storedCheckpoint(election));
  const args = [zip, manifest.siteKey, known];
  const bundle = await threads.run<SignedBundle>(caller ?? "operator", { task: "readSignedBundle", args });
  if (election && election.fingerprint !== fingerprint(manifest)) throw twoHistories(address);
  if (bundle.copy) await catchUpAnnouncement(caller, bundle.copy);
  if (election && known) {
    return { address, wasMissing: false, added: await extendLog(election, parseCheckpoint(known).size, bundle) };
  }
  await adoptElection(caller, manifest, bundle);
  return { address, wasMissing: true, added: bundle.entries.length };
}

/** Takes an audit file, or an announcement's signed copy. Whatever it adds to is left on hold. */
export async function catchUp(caller: Caller, file: Uint8Array): Promise<CaughtUp> {
  const alone = withSentences(() => readAnnouncementFile(file));
  const whole = alone ? { copy: alone, elections: [] } : await openAnnouncementBundle(file).catch(throwInWords);
  if (!whole) return catchUpElection(caller, file);
  requireOwnKey(whole.copy.announcement.siteKey);
  const faults = inWords([...copyFaults(whole.copy)]);
  if (faults.length > 0) throw new InputError("This signed copy is damaged or was changed.", faults);
  const announced = await catchUpAnnouncement(caller, whole.copy);
  let { added } = announced;
  for (const election of whole.elections) {
    added += (await catchUpElection(caller, await unpack(election.file).catch(throwInWords))).added;
  }
  return { ...announced, added };
}
