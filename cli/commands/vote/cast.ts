import { existsSync, readFileSync, rmSync } from "node:fs";
import { parseVoteReceipt, type VoteReceipt } from "../../../lib/audit/box/vote-receipt.ts";
import { InputError } from "../../../lib/ballots/input-error.ts";
import { listed, printable, quoted } from "../../../lib/ballots/wording.ts";
import type { SiteRefusal } from "../../../lib/envelopes/ask-site.ts";
import { readCode } from "../../../lib/envelopes/code.ts";
import { askStatus, castVote, sealVote } from "../../../lib/envelopes/voting.ts";
import { writePrivateFile } from "../../../lib/runtime/private-file.ts";
import { fileError, readSmallText } from "../../input/files.ts";
import { readBallot } from "./read-ballot.ts";
import { fetchVote, type VotePins } from "./signed-vote.ts";

export interface CastFlags extends VotePins {
  readonly code: string;
  readonly ballot: string;
  readonly out: string;
}

/** Only a receipt that this ballot makes obsolete may be written over. */
function checkOutput(out: string, { announcement, trackers }: VoteReceipt): void {
  try {
    const text = existsSync(out) ? readFileSync(out, "utf8") : "";
    const earlier = text === "" ? null : parseVoteReceipt(text);
    if (
      !earlier ||
      (earlier.announcement === announcement &&
        earlier.ballots.every(({ contest }) => Object.hasOwn(trackers, contest)))
    )
      return;
  } catch {
    // Refused below, like any other file.
  }
  throw new InputError(
    `${printable(out)} exists already, and is not a receipt that this ballot replaces. Nothing was cast.`,
  );
}

function save(file: string, receipt: VoteReceipt): void {
  try {
    writePrivateFile(file, `${JSON.stringify(receipt)}\n`, "replace");
  } catch (error) {
    throw fileError(error, "write", file);
  }
}

/** The key and the candidates come from the signed announcement, and never from the site's pages. */
export async function cast(url: string, flags: CastFlags): Promise<void> {
  const code = readCode(flags.code);
  if (!code) throw new InputError("A code has 20 letters and digits, in four groups of five.");
  const text = await readSmallText(flags.ballot, "a ballot", 16 * 1024 ** 2);
  const { site, copy, keys } = await fetchVote(url, flags);
  const status = await askStatus(site, code);
  const own = copy.contests.filter(({ slug }) => status.contests.some((contest) => contest.slug === slug));
  const marked = readBallot(text, own);
  const sealed = await sealVote(keys, marked);
  checkOutput(flags.out, sealed.receipt);

  // First, so that a ballot whose answer is lost can still be followed. Each try has its own, as any may be the one that counts.
  const unconfirmed = `${flags.out}.${sealed.receipt.ballots[0].envelope.slice(0, 8)}.unconfirmed`;
  save(unconfirmed, sealed.receipt);
  const receipt = await castVote(site, keys, { code, after: status.castAt }, sealed).catch((error: SiteRefusal) => {
    if (error.status >= 400 && error.status < 500) {
      rmSync(unconfirmed);
      throw error;
    }
    throw new InputError(error.message, [
      `The ballot may have arrived, so its trackers are in ${printable(unconfirmed)}. It is safe to vote again.`,
    ]);
  });
  save(flags.out, receipt);
  rmSync(unconfirmed);

  const titles = (contests: typeof own): string => listed(contests.map(({ title }) => quoted(title)));
  const leftOut = own.filter((contest) => !marked.some((one) => one.contest === contest));
  console.log(`Your ballot is cast in ${titles(marked.map(({ contest }) => contest))}.`);
  if (leftOut.length > 0) console.log(`The file says nothing of ${titles(leftOut)}, so it cast no ballot there.`);
  console.log(
    `After the count, check it with: winnerset verify ${site.origin}/a/${site.slug} --vote ${printable(flags.out)}`,
  );
}
