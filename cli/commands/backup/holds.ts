// The commands that follow a restore.
import { readFile, stat } from "node:fs/promises";
import { requireBundleSize } from "../../../lib/audit/bundle/read.ts";
import { InputError, isInputError } from "../../../lib/ballots/input-error.ts";
import { printable } from "../../../lib/ballots/wording.ts";
import { holdEverything } from "../../../lib/db/backup/hold.ts";
import { pool } from "../../../lib/db/pool.ts";
import { catchUp, releaseRestoringThread } from "../../../lib/restoring/catch-up.ts";
import { listHolds, releaseHolds } from "../../../lib/restoring/holds.ts";
import { describeCaughtUp } from "../../../lib/restoring/outcome.ts";
import { inAnyOrder } from "../../../lib/restoring/any-order.ts";
import { isRefusal } from "../../../lib/runtime/refusal.ts";
import { fileError } from "../../input/files.ts";

const AFTER_A_RESTORE = `
The site may have signed more after those times, so it signs nothing new about these until someone decides:
- \`winnerset catch-up FILE...\` takes newer audit files and signed copies, from anyone who kept them.
- \`winnerset release --nothing-lost [ADDRESS...]\` is your statement that the site now lacks nothing, as in a planned
  move. If that is wrong, it will sign two histories.
- Otherwise the commission voids the election, or cancels the announcement.`;

const AFTER_AN_OUTAGE = `
An election marked "outage" lost time before its deadline, and its format is too old to give that back. Its commission
can void it, or \`winnerset release --nothing-lost ADDRESS\` lets it close with the record that it has.`;

export async function printHolds(): Promise<void> {
  const holds = await listHolds();
  console.log(holds.length === 0 ? "Nothing is on hold." : "On hold:");
  for (const { address, state, cause, since, title } of holds) {
    console.log(
      printable(
        `  ${address}  ${state}, ${cause === "outage" ? "outage from" : "as of"} ${since}  ${title ?? ""}`,
      ).trimEnd(),
    );
  }
  if (holds.some(({ cause }) => cause === "restore")) console.log(AFTER_A_RESTORE);
  if (holds.some(({ cause }) => cause === "outage")) console.log(AFTER_AN_OUTAGE);
}

export async function holdAll(): Promise<void> {
  await holdEverything(pool(), new Date());
  await printHolds();
}

export async function release(addresses: readonly string[]): Promise<void> {
  for (const { address } of await releaseHolds(addresses)) console.log(`Released ${address}.`);
  await printHolds();
}

async function bring(file: string): Promise<undefined> {
  const unreadable = (error: unknown): never => {
    throw fileError(error, "read", file);
  };
  requireBundleSize((await stat(file).catch(unreadable)).size);
  console.log(describeCaughtUp(await catchUp(null, await readFile(file).catch(unreadable))));
}

export async function catchUpFrom(files: readonly string[]): Promise<void> {
  const faults = await inAnyOrder(files, (file) =>
    bring(file).catch((error: unknown) => {
      if (!isInputError(error) && !isRefusal(error)) throw error;
      return [`${file}: ${error.message}`, ...(isInputError(error) ? error.details : [])].join(" ");
    }),
  ).finally(releaseRestoringThread);
  await printHolds();
  if (faults.length > 0) throw new InputError(faults[0], faults.slice(1));
}
