// A proof file notes the rule flags that say how its ballot file was read, so that `check-proof` needs none.
import { encodeProof, type Proof } from "../../lib/audit/write/proof.ts";
import { demand } from "../../lib/audit/message.ts";
import { rearrangeBallots } from "../../lib/ballots/combine.ts";
import { nameKey } from "../../lib/ballots/names.ts";
import { readBallotFile, type FileResult } from "./ballot-file.ts";
import type { FileFlags } from "./file-flags.ts";

/** No other file flag is taken from a proof: one that skipped rows or columns could prove any set best. */
type Reading = Pick<FileFlags, "blankValue" | "race">;

export function proofFileBytes(proof: Proof, { blankValue, race }: FileFlags): Uint8Array {
  return encodeProof(proof, blankValue === undefined && race === undefined ? undefined : { blankValue, race });
}

/**
 * The ballots, with their candidates in the order of a proof's. A list that a proof brought along could leave out the
 * strongest candidate, so only the checker's own `--candidates` may change who stands.
 */
export async function readProofBallots(path: string, stated: readonly string[], flags: FileFlags): Promise<FileResult> {
  const result = await readBallotFile(path, flags);
  const { ballots } = result;
  if (flags.candidates !== undefined) return result;
  if (JSON.stringify(stated) === JSON.stringify(ballots.candidates)) return result;
  const keys = ballots.candidates.map(nameKey);
  const sources = stated.map((name) => keys.indexOf(nameKey(name)));
  demand(
    sources.length === keys.length && !sources.includes(-1) && new Set(sources).size === keys.length,
    "proofOtherCandidates",
  );
  return { ...result, ballots: rearrangeBallots(stated, [{ ballots, sources }]) };
}

export async function parseReading(reading: unknown): Promise<Reading> {
  if (reading === undefined) return {};
  const { z } = await import("zod");
  const parsed = z
    .strictObject({ blankValue: z.array(z.string()), race: z.string() })
    .partial()
    .safeParse(reading);
  demand(parsed.success, "proofReading");
  return parsed.data;
}
