// What a restored site needs from one of its own audit files. It runs in a thread.
import type { AnnouncementCopy } from "../audit/announcement/copy.ts";
import { openBundle, readBytes, readLines } from "../audit/bundle/read.ts";
import { parseCheckpoint } from "../audit/checkpoint.ts";
import { sha256Hex } from "../audit/encoding.ts";
import type { Entry } from "../audit/entries.ts";
import { manifestRules } from "../audit/manifest.ts";
import { checkBallots } from "../audit/verify/check-ballots.ts";
import { parseName } from "../audit/verify/check-log.ts";
import { examineRecord } from "../audit/verify/examine-record.ts";
import { entriesOf } from "../audit/verify/history.ts";
import { readExpected } from "../audit/verify/options.ts";
import type { VoidNotice } from "../audit/void-notice.ts";
import type { DisplayName } from "../audit/bundle/write.ts";
import { InputError } from "../ballots/input-error.ts";
import { scoreExactly, searchSet } from "../elections/compute/tasks.ts";
import { createContest } from "../quality/contest.ts";
import { roundUpQuality, scoreSet } from "../quality/quality.ts";
import { prepareBallots, type PreparedBallots } from "../uploads/prepare.ts";

export interface SignedBundle {
  readonly entries: readonly Entry[];
  /** Of the whole log, and of as much of it as the site holds. By size. */
  readonly roots: ReadonlyMap<number, string>;
  /** By id, for each submission that the site lacks. */
  readonly qPrecise: ReadonlyMap<string, string>;
  readonly names: ReadonlyMap<string, DisplayName>;
  /** The one that the close names. A proof from before the close is left for the solver to find again. */
  readonly proof: { readonly bytes: Uint8Array; readonly upperBound: string } | null;
  readonly voidNotice?: VoidNotice;
  readonly copy?: AnnouncementCopy;
  /** For an election that the site lacks altogether. */
  readonly opening: { readonly ballots: PreparedBallots; readonly upperBound: string } | null;
}

function unsound(details: readonly string[]): InputError {
  return new InputError("This audit file is damaged or was changed, so nothing is taken from it.", details);
}

/** `known` is the site's own checkpoint, if it has the election. The site's signature stands for the recount. */
export async function readSignedBundle(zip: Uint8Array, key: string, known: string | null): Promise<SignedBundle> {
  const bundle = openBundle(zip);
  const expected = readExpected({ key, checkpoints: known === null ? [] : [known] });
  const { manifest, history, outcomes, copy } = examineRecord(bundle, expected, () => {});
  // Which of the two logs is ahead is for the caller to judge.
  const faults = Object.entries(outcomes).filter(([id, { status }]) => status === "failed" && id !== "checkpoint");
  if (faults.length > 0) throw unsound(faults.map(([, { detail }]) => detail));
  const { outcome, ballots } = await checkBallots(manifest, bundle["ballots.csv"], () => {});
  if (!ballots) throw unsound([outcome.detail]);
  const contest = createContest(ballots, manifestRules(manifest));

  const close = entriesOf(history, "close").at(0);
  let proof: SignedBundle["proof"] = null;
  if (close?.proofSha256) {
    const bytes = bundle["proof.bin"] && readBytes(bundle["proof.bin"]);
    if (!bytes || sha256Hex(bytes) !== close.proofSha256) throw unsound(["It lacks the proof that its log names."]);
    proof = { bytes, upperBound: roundUpQuality(scoreSet(contest, close.winners)) };
  }
  const { entries, roots, voidNotice } = history;
  const lacking = entries
    .slice(known === null ? 0 : parseCheckpoint(known).size)
    .filter((one) => one.type === "submission");
  const names = bundle["names.jsonl"] ? Array.from(readLines(bundle["names.jsonl"]), (line) => parseName(line)) : [];
  return {
    ...{ entries, roots, voidNotice, copy, proof },
    qPrecise: new Map(
      lacking.map(({ id, winners, qExact }) => [id, qExact ?? scoreExactly(contest, winners).qPrecise]),
    ),
    names: new Map(names.map((name) => [name.id, name])),
    opening:
      known === null
        ? { ballots: prepareBallots(ballots), upperBound: (await searchSet(contest, { method: "greedy" })).upperBound }
        : null,
  };
}
