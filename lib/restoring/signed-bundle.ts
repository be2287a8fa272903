// What a restored site needs from one of its own audit files. It runs in a thread.
import type { AnnouncementCopy } from "../audit/announcement/copy.ts";
import { readLines } from "../audit/bundle/read.ts";
import { parseCheckpoint } from "../audit/checkpoint.ts";
import { decodeUtf8, sha256Hex } from "../audit/encoding.ts";
import type { Entry } from "../audit/entries.ts";
import { manifestRules } from "../audit/manifest.ts";
import { parseName, type DisplayName } from "../audit/names.ts";
import { inWords, throwInWords } from "../audit/run/words.ts";
import { readExpected } from "../audit/verify/options.ts";
import { examineRecord } from "../audit/verify/verify-bundle.ts";
import type { VoidNotice } from "../audit/void-notice.ts";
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
  readonly boxFiles: readonly { readonly name: string; readonly text: string }[];
  /** For an election that the site lacks altogether. */
  readonly opening: { readonly ballots: PreparedBallots; readonly upperBound: string } | null;
}

function unsound(details: readonly string[]): InputError {
  return new InputError("This audit file is damaged or was changed, so nothing is taken from it.", details);
}

/** `known` is the site's own checkpoint, if it has the election. The site's signature stands for the recount. */
export async function readSignedBundle(zip: Uint8Array, key: string, known: string | null): Promise<SignedBundle> {
  const expected = readExpected({ key, checkpoints: known === null ? [] : [known] });
  const { history, outcomes } = await examineRecord(zip, expected).catch(throwInWords);
  const { bundle, manifest, close, entries, roots, voidNotice } = history;
  const [ballots, copy] = [outcomes.ballots?.ballots, outcomes.announcement?.copy];
  // Which of the two logs is ahead is for the caller to judge.
  const faults = Object.entries(outcomes).filter(
    ([id, outcome]) => outcome?.status === "failed" && id !== "checkpoint",
  );
  if (faults.length > 0 || !ballots) throw unsound(faults.map(([, { detail }]) => inWords(detail)));
  const contest = createContest(ballots, manifestRules(manifest));

  let proof: SignedBundle["proof"] = null;
  if (close?.proofSha256) {
    const bytes = bundle["proof.bin"];
    if (!bytes || sha256Hex(bytes) !== close.proofSha256) throw unsound(["It lacks the proof that its log names."]);
    proof = { bytes, upperBound: roundUpQuality(scoreSet(contest, close.winners)) };
  }
  const lacking = entries
    .slice(known === null ? 0 : parseCheckpoint(known).size)
    .filter((one) => one.type === "submission");
  const names = Array.from(readLines(bundle, "names.jsonl"), parseName);
  return {
    ...{ entries, roots, voidNotice, copy, proof },
    boxFiles: (["box.json", "trackers.csv"] as const).flatMap((name) =>
      bundle[name] ? { name, text: decodeUtf8(bundle[name], name) } : [],
    ),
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
