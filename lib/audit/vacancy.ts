// A vacancy is filled by a linked election on the same ballots. The site builds its manifest here, and so does the verifier.
import { InputError } from "../ballots/input-error.ts";
import { counted, quoted } from "../ballots/wording.ts";
import { encodeCertificate, type Certificate } from "./certificate.ts";
import { sha256Hex } from "./encoding.ts";
import { completeManifest, type Manifest } from "./manifest.ts";
import { ascending, type Signatory } from "./written-rules.ts";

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
}

/** The sitting members are required. Whoever leaves or is unavailable is excluded, from later vacancies too. */
export function buildVacancyManifest({ manifest, certificate }: CertifiedElection, input: VacancyInput): Manifest {
  const { candidates, seats, signaturesRequired } = manifest;
  const { winners } = certificate.close;
  const [leaving, unavailable] = [ascending(input.leaving), ascending(input.unavailable)];
  const signers = input.signers ?? manifest.signers;
  if (leaving.length === 0) throw new InputError("A vacancy needs a member who leaves.");
  if ([...leaving, ...unavailable].some((index) => candidates[index] === undefined)) {
    throw new InputError("The vacancy names someone who was not a candidate.");
  }
  const stranger = leaving.find((candidate) => !winners.includes(candidate));
  if (stranger !== undefined) throw new InputError(`${quoted(candidates[stranger])} holds no seat to leave.`);
  const member = unavailable.find((candidate) => winners.includes(candidate));
  if (member !== undefined) {
    throw new InputError(`${quoted(candidates[member])} holds a seat, so can leave it but cannot be unavailable.`);
  }
  const exclude = ascending([...manifest.exclude, ...leaving, ...unavailable]);
  if (candidates.length - exclude.length < seats) {
    throw new InputError(`Too few candidates are left to fill ${counted(leaving.length, "seat")}.`);
  }
  if (signers.length < signaturesRequired) {
    throw new InputError(`The result needs ${counted(signaturesRequired, "signature")}, and there are fewer signers.`);
  }
  return completeManifest({
    ...manifest,
    origin: input.origin,
    slug: input.slug,
    title: input.title,
    replaces: input.replaces,
    require: winners.filter((winner) => !leaving.includes(winner)),
    exclude,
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
  });
}
