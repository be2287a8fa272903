import * as z from "zod";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { decodeUtf8 } from "../encoding.ts";
import { LATEST_VERSION, parseCanonical, type Format } from "../fields.ts";
import { readManifest, type Manifest } from "../manifest.ts";
import {
  ANNOUNCEMENT_BUNDLE_FORMAT,
  BUNDLE_FORMAT,
  bundleVersion,
  FILE_LIMITS,
  MAX_BUNDLE_BYTES,
  MAX_LINE_BYTES,
  REQUIRED_FILES,
  type FileName,
} from "./files.ts";
import { listZip, type ZipFile } from "./zip-list.ts";
import { unpack } from "./zip-unpack.ts";
import { demand, say } from "../message.ts";

const NEWLINE = 0x0a;
/** Even ballots that mark one candidate in 2,000 pack less tightly than this. */
const MAX_RATIO = 600;
/** Each line has digits of its own, and costs memory to read. */
const MAX_LINES_RATIO = 150;
const RATIO_APPLIES_FROM = 16 * 1024 ** 2;

const headerSchema = z.strictObject({ format: z.string(), version: z.int() });

export type Bundle = Record<(typeof REQUIRED_FILES)[number], Uint8Array> & Partial<Record<FileName, Uint8Array>>;

/** For callers to use before they read a file or a download into memory. */
export function requireBundleSize(size: number): void {
  demand(size <= MAX_BUNDLE_BYTES, "bundleTooLarge");
}

function requireFileSize({ name: file, size, packed }: ZipFile, limit: number): void {
  const ratio = file.endsWith(".jsonl") ? MAX_LINES_RATIO : MAX_RATIO;
  demand(size <= limit, "fileTooLarge", { file, size, limit });
  demand(size <= RATIO_APPLIES_FROM || size <= ratio * packed.length, "zipBomb", { file, size, ratio });
}

function readVersion(header: Uint8Array, format: Format = BUNDLE_FORMAT): number {
  return parseCanonical(headerSchema, decodeUtf8(header, "bundle.json"), say("theBundle"), format).version;
}

async function listFiles(zip: Uint8Array): Promise<{ files: Map<string, ZipFile>; header: Uint8Array }> {
  requireBundleSize(zip.length);
  const files = new Map<string, ZipFile>();
  for (const file of listZip(zip)) {
    demand(!files.has(file.name), "fileTwice", { file: [file.name] });
    files.set(file.name, file);
  }
  const header = files.get("bundle.json");
  demand(header, "notBundle");
  requireFileSize(header, FILE_LIMITS["bundle.json"]);
  return { files, header: await unpack(header) };
}

/** The files of an election's bundle, still packed. */
async function listBundle(zip: Uint8Array): Promise<ZipFile[]> {
  const { files, header } = await listFiles(zip);
  // The version comes first, since a later one may have other files.
  readVersion(header);
  for (const [name, file] of files) {
    demand(Object.hasOwn(FILE_LIMITS, name), "strangeFile", { file: [name] });
    requireFileSize(file, FILE_LIMITS[name as FileName]);
  }
  for (const file of REQUIRED_FILES) demand(files.has(file), "fileMissing", { file });
  return [...files.values()];
}

export async function openBundle(zip: Uint8Array): Promise<Bundle> {
  const files = await listBundle(zip);
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await unpack(file)])));
}

export interface AnnouncementBundle {
  readonly copy: AnnouncementCopy;
  /** Each is an election's own bundle, which is unpacked only in its turn. */
  readonly elections: readonly { readonly contest: string; readonly slug: string; readonly file: ZipFile }[];
}

/** Null if it is not an announcement's, and so may be an election's. */
export async function openAnnouncementBundle(zip: Uint8Array): Promise<AnnouncementBundle | null> {
  const { files, header } = await listFiles(zip);
  if (!decodeUtf8(header, "bundle.json").includes(ANNOUNCEMENT_BUNDLE_FORMAT.name)) return null;
  readVersion(header, ANNOUNCEMENT_BUNDLE_FORMAT);
  const signed = files.get("announcement.json");
  demand(signed, "fileMissing", { file: "announcement.json" });
  requireFileSize(signed, FILE_LIMITS["announcement.json"]);
  const copy = parseAnnouncementCopy(decodeUtf8(await unpack(signed), signed.name));
  const contests = new Set(copy.announcement.contests.map(({ slug }) => slug));
  const seen = new Set<string>();
  const others = [...files.values()].filter(({ name }) => name !== "bundle.json" && name !== signed.name);
  const elections = others.map((file) => {
    const [, contest, slug] = /^([\w-]+)\/([\w-]{1,200})\.zip$/.exec(file.name) ?? [];
    demand(contests.has(contest) && !seen.has(slug) && seen.add(slug), "strangeFile", { file: [file.name] });
    // A zip file is packed already.
    requireFileSize(file, Math.min(MAX_BUNDLE_BYTES, 2 * file.packed.length + RATIO_APPLIES_FROM));
    return { contest, slug, file };
  });
  return { copy, elections };
}

/** Without unpacking the rest. */
export async function peekManifest(zip: Uint8Array): Promise<Manifest> {
  const [file] = (await listBundle(zip)).filter(({ name }) => name === "manifest.json");
  return readManifest(decodeUtf8(await unpack(file), file.name));
}

/** The manifest decides the bundle's version, and which further files belong in it. */
export function readBundleManifest(bundle: Bundle): { manifest: Manifest; text: string } {
  const text = decodeUtf8(bundle["manifest.json"], "manifest.json");
  const manifest = readManifest(text);
  const version = readVersion(bundle["bundle.json"]);
  const belongs: Partial<Record<FileName, unknown>> = {
    "void.json": version === LATEST_VERSION,
    "announcement.json": manifest.announcement,
    "earlier.jsonl": manifest.vacancy,
    "box.json": manifest.box,
    "trackers.csv": manifest.box,
  };
  for (const [name, ground] of Object.entries(belongs))
    demand(ground || !(name in bundle), "strangeFile", { file: [name] });
  const due = bundleVersion(manifest, "void.json" in bundle);
  demand(version === due, "versionsDiffer", { version, ofManifest: manifest.version });
  return { manifest, text };
}

function* split(bytes: Uint8Array): Generator<Uint8Array> {
  for (let from = 0, to; (to = bytes.indexOf(NEWLINE, from)) >= 0; from = to + 1) yield bytes.subarray(from, to);
}

/** Lines without their ends. A file that is absent has none, and a misshapen one is refused before its first line. */
export function readLines(bundle: Bundle, file: FileName): Iterable<Uint8Array> {
  const bytes = bundle[file] ?? new Uint8Array();
  for (let from = 0; from < bytes.length;) {
    const reach = bytes.subarray(from, from + MAX_LINE_BYTES + 1);
    const end = reach.lastIndexOf(NEWLINE);
    demand(end >= 0, reach.length > MAX_LINE_BYTES ? "lineTooLong" : "lineWithoutEnd", { file, limit: MAX_LINE_BYTES });
    from += end + 1;
  }
  return split(bytes);
}
