import { encodeAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { encodeCertificate, type Certificate } from "../certificate.ts";
import { canonicalJson, utf8 } from "../encoding.ts";
import { encodeManifest, type Manifest } from "../manifest.ts";
import type { CertifiedElection } from "../vacancy.ts";
import { encodeVoidNotice, type VoidNotice } from "../void-notice.ts";
import { ANNOUNCEMENT_BUNDLE_FORMAT, BUNDLE_FORMAT, bundleVersion, type FileName } from "../bundle/files.ts";
import { writeZip, type Sequence } from "./zip.ts";
import type { DisplayName } from "../names.ts";

const BATCH_CHARACTERS = 64 * 1024;

/** One moment of an election: `log` and `names` must stop at the size that `checkpoint` signs. */
export interface BundleParts {
  readonly manifest: Manifest;
  readonly checkpoint: string;
  readonly ballots: Sequence<Uint8Array>;
  /** Each entry's text, in order, with no line end. */
  readonly log: Sequence<string>;
  /** Exactly when the close entry names a proof; before the close, any accepted proof. */
  readonly proof?: Uint8Array | AsyncIterable<Uint8Array> | null;
  readonly certificate?: Certificate | null;
  /** The names that are not hidden. */
  readonly names?: Sequence<DisplayName>;
  /** Where the manifest names one: with this election's contest alone, and every amendment so far. */
  readonly announcement?: AnnouncementCopy | null;
  /** Where it fills a vacancy: the elections that led to it, oldest first. */
  readonly earlier?: readonly CertifiedElection[];
  readonly voidNotice?: VoidNotice | null;
  /** Where the manifest has a box: box.json and trackers.csv. */
  readonly boxFiles?: readonly { readonly name: string; readonly text: string }[];
}

async function* lines<T>(items: Sequence<T>, encode: (item: T) => string): AsyncGenerator<Uint8Array> {
  let batch = "";
  for await (const item of items) {
    batch += `${encode(item)}\n`;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield utf8(batch);
    batch = "";
  }
  yield utf8(batch);
}

/** Streams audit.zip. It reads its sources one after another, and only as fast as it is read itself. */
export function writeBundle(parts: BundleParts): AsyncGenerator<Uint8Array> {
  const version = bundleVersion(parts.manifest, Boolean(parts.voidNotice));
  const files: [FileName, Sequence<Uint8Array>][] = [
    ["bundle.json", [utf8(canonicalJson({ format: BUNDLE_FORMAT.name, version }))]],
    ["manifest.json", [utf8(encodeManifest(parts.manifest))]],
    ["checkpoint.txt", [utf8(parts.checkpoint)]],
  ];
  if (parts.voidNotice) files.push(["void.json", [utf8(encodeVoidNotice(parts.voidNotice))]]);
  if (parts.announcement) files.push(["announcement.json", [utf8(encodeAnnouncementCopy(parts.announcement))]]);
  if (parts.earlier?.length) {
    files.push([
      "earlier.jsonl",
      lines(parts.earlier, ({ manifest, certificate }) => canonicalJson({ manifest, certificate })),
    ]);
  }
  for (const { name, text } of parts.boxFiles ?? []) files.push([name as FileName, [utf8(text)]]);
  if (parts.certificate) files.push(["certificate.json", [utf8(encodeCertificate(parts.certificate))]]);
  if (parts.proof) files.push(["proof.bin", parts.proof instanceof Uint8Array ? [parts.proof] : parts.proof]);
  files.push(["ballots.csv", parts.ballots], ["log.jsonl", lines(parts.log, (text) => text)]);
  if (parts.names) {
    files.push(["names.jsonl", lines(parts.names, ({ id, name, salt }) => canonicalJson({ id, name, salt }))]);
  }
  return writeZip(files);
}

export interface ElectionInBundle {
  readonly contest: string;
  readonly slug: string;
  /** Its own audit.zip. */
  readonly bundle: Sequence<Uint8Array>;
}

/** Streams an announcement's audit.zip. `copy` has every contest, and each contest's elections come oldest first. */
export function writeAnnouncementBundle(
  copy: AnnouncementCopy,
  elections: readonly ElectionInBundle[],
): AsyncGenerator<Uint8Array> {
  return writeZip([
    ["bundle.json", [utf8(canonicalJson({ format: ANNOUNCEMENT_BUNDLE_FORMAT.name, version: 3 }))]],
    ["announcement.json", [utf8(encodeAnnouncementCopy(copy))]],
    ...elections.map(({ contest, slug, bundle }): [string, Sequence<Uint8Array>] => [`${contest}/${slug}.zip`, bundle]),
  ]);
}
