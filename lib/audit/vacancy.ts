// A vacancy is filled by a linked election on the same ballots. The site builds its manifest here, and so does the verifier.
import { encodeCertificate, type Certificate } from "./certificate.ts";
import { canonicalJson, sha256Hex } from "./encoding.ts";
import { bareOrigin } from "./fields.ts";
import type { WrittenQuota } from "./groups.ts";
import { namesIn, type Manifest, type ManifestFields } from "./manifest.ts";
import { ascending, type Signatory } from "./written-rules.ts";
import { demand } from "./message.ts";
import { demandRelaxation } from "./relaxation.ts";

export interface CertifiedElection {
  readonly manifest: Manifest;
  readonly certificate: Certificate;
}

/** All that may differ from the election before. */
export interface VacancyInput {
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  /** A void election that tried to fill the same vacancy. */
  readonly replaces: string | null;
  /** Winners of the election before. */
  readonly leaving: readonly number[];
  /** Others, who can no longer take a seat. */
  readonly unavailable: readonly number[];
  readonly reason: string;
  readonly deadline: Date;
  /** Default: as before. */
  readonly timeZone?: string;
  /** Default: as before. As many must sign, and `signerChange` says who must be among them. */
  readonly signers?: readonly Signatory[];
  /** Only if the earlier quotas can no longer be met. */
  readonly relaxedQuotas?: WrittenQuota[];
}

export function hasOtherQuotas(before: Manifest, next: Manifest): boolean {
  return canonicalJson(before.quotas ?? []) !== canonicalJson(next.quotas ?? []);
}

/** The sitting members are required. Whoever leaves or is unavailable is excluded, from later vacancies too. */
export function vacancyFields({ manifest, certificate }: CertifiedElection, input: VacancyInput): ManifestFields {
  const { candidates, seats, signaturesRequired } = manifest;
  const { winners } = certificate.close;
  const [leaving, unavailable] = [ascending(input.leaving), ascending(input.unavailable)];
  const signers = input.signers ?? manifest.signers;
  const isCandidate = [...leaving, ...unavailable].every((index) => index in candidates);
  const strangers = leaving.filter((candidate) => !winners.includes(candidate));
  const members = unavailable.filter((candidate) => winners.includes(candidate));
  const exclude = ascending([...manifest.exclude, ...leaving, ...unavailable]);
  demand(leaving.length > 0, "vacancyOfNobody");
  demand(isCandidate, "vacancyNoCandidate");
  demand(strangers.length === 0, "vacancyNoSeat", { name: namesIn(manifest, strangers.slice(0, 1)) });
  demand(members.length === 0, "vacancyHasSeat", { name: namesIn(manifest, members.slice(0, 1)) });
  demand(candidates.length - exclude.length >= seats, "vacancyTooFew", { count: leaving.length });
  demand(signers.length >= signaturesRequired, "vacancyFewSigners", { count: signaturesRequired });
  const require = winners.filter((winner) => !leaving.includes(winner));
  if (input.relaxedQuotas) demandRelaxation({ ...manifest, require, exclude }, input.relaxedQuotas, leaving);
  return {
    // Version 1 has neither.
    ...{ groups: [], quotas: [], ...manifest },
    origin: bareOrigin(input.origin),
    slug: input.slug,
    title: input.title,
    replaces: input.replaces,
    require,
    exclude,
    ...(input.relaxedQuotas && { quotas: input.relaxedQuotas }),
    deadline: input.deadline.toISOString(),
    timeZone: input.timeZone ?? manifest.timeZone,
    signers: signers.map(({ name, publicKey }) => ({ name, publicKey })),
    vacancy: {
      election: manifest.slug,
      certificateSha256: sha256Hex(encodeCertificate(certificate)),
      leaving,
      unavailable,
      reason: input.reason,
    },
  };
}
