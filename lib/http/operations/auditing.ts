import { z } from "zod";
import { manifestSchema } from "../../audit/manifest.ts";
import * as schemas from "../schemas.ts";
import type { Operation } from "./operation.ts";

const logSize = schemas.wholeNumberUpTo(2 ** 31 - 1);

export const consistencyQuerySchema = z.object({
  from: logSize.describe("The size of the older checkpoint."),
  to: logSize.optional().describe("The size of the newer checkpoint. Default: the whole log."),
});

const consistencyAnswer = z.object({
  from: z.int(),
  to: z.int(),
  proof: z.array(z.string()).describe("SHA-256 hashes in hexadecimal, in the order of RFC 9162, section 2.1.4."),
});

function downloadOf(file: string, id: string, summary: string, answer: Operation["answers"][200]): Operation {
  return { method: "get", path: `/{slug}/${file}`, id, summary, answers: { 200: answer }, refusals: [429] };
}

export const AUDITING: Operation[] = [
  downloadOf("ballots.csv", "getBallots", "Download the ballots", [
    "Each distinct pattern of scores with its count. winnerset solve reads this file.",
    "text/csv",
  ]),
  downloadOf("ballots.bin", "getPackedBallots", "Download the ballots in compact form", [
    "The same ballots, as the builder loads them.",
    "application/octet-stream",
  ]),
  downloadOf("manifest", "getManifest", "Download the manifest", [
    "Canonical JSON, whose SHA-256 is the fingerprint.",
    manifestSchema,
  ]),
  downloadOf("proof", "getProof", "Download the proof that the record is best", [
    "The file for winnerset check-proof.",
    "application/octet-stream",
  ]),
  downloadOf("audit.zip", "getAuditBundle", "Download all that an auditor needs", [
    "The file for winnerset verify.",
    "application/zip",
  ]),
  downloadOf("checkpoint", "getCheckpoint", "Download the latest checkpoint of the log", [
    "A C2SP signed note. Keep it for winnerset verify --checkpoint.",
    "text/plain",
  ]),
  {
    method: "get",
    path: "/{slug}/consistency",
    id: "getConsistencyProof",
    summary: "Prove that the log has only grown between two checkpoints",
    query: consistencyQuerySchema,
    answers: { 200: ["The consistency proof.", consistencyAnswer] },
    refusals: [422, 429],
  },
  {
    method: "get",
    path: "/{slug}/certificate",
    id: "getCertificate",
    summary: "Read the signed result",
    description: "The answer is 404 until the election is certified, and 409 if it is void.",
    answers: { 200: ["The certificate.", schemas.certificateAnswer] },
    refusals: [409],
  },
];
