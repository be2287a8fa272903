import { bytesToHex } from "@noble/hashes/utils.js";
import { bareOrigin } from "../../lib/audit/fields.ts";
import type { Manifest } from "../../lib/audit/manifest.ts";
import { completeManifest } from "../../lib/audit/write/manifest.ts";
import { groupColumns, writeRules, type RulesInput } from "../../lib/audit/write/rules.ts";
import type { Scale } from "../../lib/ballots/ballots.ts";
import type { ListedCandidate } from "../../lib/ballots/listed-candidate.ts";

export interface ManifestInput extends RulesInput {
  /** The site's public address, such as "https://vote.example.org". */
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  readonly commission: string;
  readonly replaces: string | null;
  readonly candidates: readonly string[];
  /** The same candidates with their groups, in any order. Quotas need it. */
  readonly listed?: readonly ListedCandidate[];
  readonly scale: Scale;
  readonly voters: number;
  readonly ballotsSha256: string;
  readonly deadline: Date;
  readonly timeZone: string;
  readonly siteKey: Uint8Array | string;
}

/** A manifest straight from computed rules, with no count behind it. */
export function buildManifest(input: ManifestInput): Manifest {
  const { scale, siteKey } = input;
  return completeManifest({
    origin: bareOrigin(input.origin),
    slug: input.slug,
    title: input.title,
    commission: input.commission,
    replaces: input.replaces,
    candidates: [...input.candidates],
    scale: { min: scale.min, max: scale.max, steps: scale.steps },
    voters: input.voters,
    ballotsSha256: input.ballotsSha256,
    ...writeRules(input, groupColumns(input.candidates, input.listed ?? [])),
    deadline: input.deadline.toISOString(),
    timeZone: input.timeZone,
    siteKey: typeof siteKey === "string" ? siteKey : bytesToHex(siteKey),
  });
}
