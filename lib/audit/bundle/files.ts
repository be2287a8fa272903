import { ELECTION_VERSIONS, LATEST_VERSION } from "../fields.ts";

const KIB = 1024;
const MIB = 1024 * KIB;

export const BUNDLE_FORMAT = { name: "winnerset-audit", versions: ELECTION_VERSIONS } as const;

export const ANNOUNCEMENT_BUNDLE_FORMAT = { name: "winnerset-announcement-audit", versions: [3] } as const;

/** An older verifier would take a bundle with a void notice for a damaged one, and should ask for a newer release. */
export function bundleVersion(manifest: { readonly version: number }, hasVoidNotice: boolean): number {
  return hasVoidNotice ? LATEST_VERSION : manifest.version;
}

/** Every file that a bundle may hold, with the most bytes that it may unpack to. */
export const FILE_LIMITS = {
  "bundle.json": 4 * KIB,
  "manifest.json": 8 * MIB,
  "checkpoint.txt": 128 * KIB,
  "certificate.json": 16 * MIB,
  "proof.bin": 256 * MIB,
  "ballots.csv": 2048 * MIB - 1,
  "log.jsonl": 4096 * MIB - 2,
  "names.jsonl": 1024 * MIB,
  "announcement.json": 64 * MIB,
  "earlier.jsonl": 256 * MIB,
  "void.json": 128 * KIB,
  "box.json": 256 * MIB,
  "trackers.csv": 256 * MIB,
} as const;

export type FileName = keyof typeof FILE_LIMITS;

export const REQUIRED_FILES = ["bundle.json", "manifest.json", "checkpoint.txt", "ballots.csv", "log.jsonl"] as const;

export const MAX_BUNDLE_BYTES = 2048 * MIB - 1;
export const MAX_LINE_BYTES = 16 * MIB;
