import { z } from "zod";
import { certificateSchema } from "../../audit/certificate.ts";
import { encodeManifest, manifestSchema } from "../../audit/manifest.ts";
import { ballotChunks } from "../../elections/ballot-store.ts";
import { requirePublished, type PublishedElection } from "../../elections/election.ts";
import {
  auditBundle,
  ballotsCsv,
  findCertificate,
  findProof,
  latestCheckpoint,
} from "../../elections/ledger/audit-files.ts";
import { consistencyProof } from "../../elections/ledger/consistency.ts";
import { currentStatus } from "../../elections/views/status.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { requireDownloadable } from "../rate-limit.ts";
import { download, type FileContent } from "../responses.ts";
import { wholeNumberUpTo } from "../schemas.ts";
import { publicRoute, type ApiRoute, type Call } from "./declare.ts";

const BINARY = "application/octet-stream";

const logSize = wholeNumberUpTo(2 ** 31 - 1);

const consistencyQuerySchema = z.object({
  from: logSize.describe("The size of the older checkpoint."),
  to: logSize.optional().describe("The size of the newer checkpoint. Default: the whole log."),
});

const consistencyAnswer = z.object({
  from: z.int(),
  to: z.int(),
  proof: z.array(z.string()).describe("SHA-256 hashes in hexadecimal, in the order of RFC 9162, section 2.1.4."),
});

function fileOf(
  filename: string,
  [description, content]: [string, z.ZodType | string],
  contentOf: (election: PublishedElection) => FileContent | Promise<FileContent>,
): Pick<ApiRoute, "answers" | "refusals"> & { handle(call: Call): Promise<Response> } {
  return {
    answers: { 200: [description, content] },
    refusals: [429],
    async handle({ slug, client }) {
      const file = await contentOf(await requireDownloadable(slug, client));
      return download(file, `${slug}-${filename}`, typeof content === "string" ? content : "application/json");
    },
  };
}

export const AUDIT = [
  publicRoute("GET /elections/{slug}/ballots.csv", {
    id: "getBallots",
    summary: "Download the ballots",
    ...fileOf(
      "ballots.csv",
      ["Each distinct pattern of scores with its count. winnerset solve reads this file.", "text/csv"],
      ballotsCsv,
    ),
  }),
  publicRoute("GET /elections/{slug}/ballots.bin", {
    id: "getPackedBallots",
    summary: "Download the ballots in compact form",
    ...fileOf("ballots.bin", ["The same ballots, as the builder loads them.", BINARY], ({ ballotSetId }) =>
      ballotChunks(ballotSetId),
    ),
  }),
  publicRoute("GET /elections/{slug}/manifest", {
    id: "getManifest",
    summary: "Download the manifest",
    ...fileOf("manifest.json", ["Canonical JSON, whose SHA-256 is the fingerprint.", manifestSchema], ({ manifest }) =>
      encodeManifest(manifest),
    ),
  }),
  publicRoute("GET /elections/{slug}/proof", {
    id: "getProof",
    summary: "Download the proof that the record is best",
    ...fileOf("proof.bin", ["The file for winnerset check-proof.", BINARY], async (election) => {
      const proof = await findProof(election);
      if (!proof) throw new Refusal("not-found", "The record of this election has not been proved best.");
      return proof;
    }),
  }),
  publicRoute("GET /elections/{slug}/audit.zip", {
    id: "getAuditBundle",
    summary: "Download all that an auditor needs",
    ...fileOf("audit.zip", ["The file for winnerset verify.", "application/zip"], auditBundle),
  }),
  publicRoute("GET /elections/{slug}/checkpoint", {
    id: "getCheckpoint",
    summary: "Download the latest checkpoint of the log",
    ...fileOf(
      "checkpoint.txt",
      ["A C2SP signed note. Keep it for winnerset verify --checkpoint.", "text/plain"],
      latestCheckpoint,
    ),
  }),
  publicRoute("GET /elections/{slug}/consistency", {
    id: "getConsistencyProof",
    summary: "Prove that the log has only grown between two checkpoints",
    query: consistencyQuerySchema,
    answers: { 200: ["The consistency proof.", consistencyAnswer] },
    limit: "compute",
    handle: async ({ slug, query }) => consistencyProof(await requirePublished(slug), query()),
  }),
  publicRoute("GET /elections/{slug}/certificate", {
    id: "getCertificate",
    summary: "Read the signed result",
    description: "The answer is 404 until the election is certified, and 409 if it is void.",
    answers: { 200: ["The certificate.", certificateSchema] },
    refusals: [409],
    async handle({ slug }) {
      const election = await requirePublished(slug);
      const { state } = await currentStatus(election);
      if (state === "void") throw new Refusal("conflict", "This election is void, so no certificate of it stands.");
      const certificate = await findCertificate(election);
      if (certificate) return certificate;
      const reason = state === "open" ? "the election is still open" : "it awaits the commissioners' signatures";
      throw new Refusal("not-found", `There is no certificate yet: ${reason}.`);
    },
  }),
];
