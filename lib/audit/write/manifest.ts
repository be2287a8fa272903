import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import type { Scale } from "../../ballots/ballots.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { announcedFields, type Announced, type CountInput } from "../announcement/amended-contest.ts";
import { bareOrigin, LATEST_VERSION, parseFields } from "../fields.ts";
import { manifestSchema, NONCE_BYTES, type Manifest, type ManifestFields } from "../manifest.ts";
import { say } from "../message.ts";
import { withSentences } from "../run/words.ts";
import { vacancyFields, type CertifiedElection, type VacancyInput } from "../vacancy.ts";
import { groupColumns, writeRules, type RulesInput } from "./rules.ts";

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

/** Writes the fields in the latest version, with a new nonce. */
function completeManifest(fields: ManifestFields): Manifest {
  const manifest: Manifest = {
    ...{ groups: [], quotas: [], announcement: null, vacancy: null, ...fields },
    format: "winnerset-manifest",
    version: LATEST_VERSION,
    nonce: bytesToHex(randomBytes(NONCE_BYTES)),
  };
  return withSentences(() => parseFields(manifestSchema, manifest, say("theManifest")));
}

/** For an election that starts from a ballot file. */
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

export function buildAnnouncedManifest(announced: Announced, count: CountInput): Manifest {
  return completeManifest(withSentences(() => announcedFields(announced, count)));
}

export function buildVacancyManifest(before: CertifiedElection, input: VacancyInput): Manifest {
  return completeManifest(withSentences(() => vacancyFields(before, input)));
}
