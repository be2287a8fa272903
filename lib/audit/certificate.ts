import * as z from "zod";
import { canonicalJson } from "./encoding.ts";
import { closeEntrySchema, type CloseEntry, type SignatureEntry } from "./entries.ts";
import {
  checkAddedFields,
  ELECTION_VERSIONS,
  hashField,
  parseCanonical,
  signatureField,
  textField,
  timeField,
} from "./fields.ts";
import { fingerprint, manifestSchema, vacancyLinkSchema, type Manifest } from "./manifest.ts";
import { say } from "./message.ts";
import { certifyRanking, namedRankingSchema } from "./ranking.ts";
import { namedRules } from "./written-rules.ts";

const FORMAT = { name: "winnerset-certificate", versions: ELECTION_VERSIONS } as const;
const names = z.array(textField);
const { origin, slug, title, commission, voters, timeZone, signaturesRequired, siteKey } = manifestSchema.shape;
const { seats, rule, delta, weights, scale, blank, lotSeed, groups, quotas, announcement } = manifestSchema.shape;

export const certificateSchema = z
  .strictObject({
    format: z.literal(FORMAT.name),
    version: z.literal(FORMAT.versions),
    origin,
    slug,
    title,
    commission,
    fingerprint: hashField,
    voters,
    turnout: manifestSchema.shape.turnout,
    rules: z.strictObject({
      seats,
      rule,
      delta,
      weights,
      scale,
      blank,
      require: names,
      exclude: names,
      lot: names,
      lotSeed,
      quotas,
      terms: manifestSchema.shape.terms,
      eligible: manifestSchema.shape.eligible,
      quorum: manifestSchema.shape.quorum,
    }),
    announcement,
    vacancy: vacancyLinkSchema.extend({ leaving: names, unavailable: names }).nullable().optional(),
    /** As the manifest's, with the values of the winners alone. */
    groups,
    winners: names,
    ...namedRankingSchema.partial().shape,
    q: closeEntrySchema.shape.q,
    qExact: closeEntrySchema.shape.qExact,
    status: z.enum(["optimal", "feasible"]),
    close: closeEntrySchema,
    certifiedAt: timeField,
    timeZone,
    signaturesRequired,
    signatures: z.array(
      z.strictObject({ name: textField, publicKey: siteKey, signature: signatureField, time: timeField }),
    ),
    checkpoint: textField,
    siteKey,
    siteSignature: signatureField,
  })
  .superRefine(({ version, rules: { quotas }, groups, announcement, vacancy, ...rest }, context) => {
    const { order, successors, terms, decidedByLot } = rest;
    checkAddedFields(version, { since: 2, required: { quotas, groups, announcement, vacancy } }, context);
    checkAddedFields(version, { since: 3, required: { order, successors, terms, decidedByLot } }, context);
  });

export type Certificate = z.infer<typeof certificateSchema>;
type CertificateBody = Omit<Certificate, "siteSignature">;

export interface CertificateInput {
  readonly manifest: Manifest;
  readonly close: CloseEntry;
  /** In the log's order. */
  readonly signatures: readonly SignatureEntry[];
  /** Of the log that ends with the last signature, or with the close entry if there is none. */
  readonly checkpoint: string;
}

/** Every field follows from the log, so a verifier builds it again and compares. */
export function certificateBody({ manifest, close, signatures, checkpoint }: CertificateInput): CertificateBody {
  const named = (indices: readonly number[]): string[] => indices.map((index) => manifest.candidates.at(index) ?? "");
  const signerNames = new Map(manifest.signers.map(({ name, publicKey }) => [publicKey, name]));
  const { version, vacancy, groups, quotas, announcement } = manifest;
  return {
    format: FORMAT.name,
    version,
    origin: manifest.origin,
    slug: manifest.slug,
    title: manifest.title,
    commission: manifest.commission,
    fingerprint: fingerprint(manifest),
    voters: manifest.voters,
    ...(manifest.turnout && { turnout: manifest.turnout }),
    rules: { ...namedRules(manifest, manifest.candidates), ...(version >= 2 && { quotas }) },
    ...(version >= 2 && {
      announcement,
      vacancy: vacancy && { ...vacancy, leaving: named(vacancy.leaving), unavailable: named(vacancy.unavailable) },
      groups: groups?.map(({ column, values }) => ({
        column,
        values: close.winners.map((winner) => values[winner] ?? null),
      })),
    }),
    winners: named(close.winners),
    ...(close.ranking && certifyRanking(manifest, close.ranking)),
    q: close.q,
    qExact: close.qExact,
    status: close.proofSha256 === null ? "feasible" : "optimal",
    close,
    certifiedAt: (signatures.at(-1) ?? close).time,
    timeZone: manifest.timeZone,
    signaturesRequired: manifest.signaturesRequired,
    signatures: signatures.map(({ publicKey, signature, time }) => ({
      name: signerNames.get(publicKey) ?? "",
      publicKey,
      signature,
      time,
    })),
    checkpoint,
    siteKey: manifest.siteKey,
  };
}

export function encodeCertificate(certificate: Certificate): string {
  return canonicalJson(certificate);
}

export function parseCertificate(text: string): Certificate {
  return parseCanonical(certificateSchema, text, say("theCertificate"), FORMAT);
}
