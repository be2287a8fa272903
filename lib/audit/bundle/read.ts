import { concatBytes } from "@noble/hashes/utils.js";
import * as z from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { counted } from "../../ballots/wording.ts";
import { decodeUtf8 } from "../encoding.ts";
import { LATEST_VERSION, parseCanonical } from "../fields.ts";
import { readManifest, type Manifest } from "../manifest.ts";
import {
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

const NEWLINE = 0x0a;
/** Even ballots that mark one candidate in 2,000 pack less tightly than this. */
const MAX_RATIO = 600;
/** Each line has digits of its own, and costs memory to read. */
const MAX_LINES_RATIO = 150;
const RATIO_APPLIES_FROM = 16 * 1024 ** 2;

const headerSchema = z.strictObject({ format: z.string(), version: z.int() });

export type Bundle = Record<(typeof REQUIRED_FILES)[number], ZipFile> & Partial<Record<FileName, ZipFile>>;

const bytes = (count: number): string => counted(count, "byte");

/** For callers to use before they read a file or a download into memory. */
export function requireBundleSize(size: number): void {
  if (size > MAX_BUNDLE_BYTES) throw new InputError("The bundle is too large: the limit is 2 GiB.");
}

function requireFileSize({ name, size, packed }: ZipFile, limit: number): void {
  if (size > limit) {
    throw new InputError(
      `The bundle is too large: ${name} would unpack to ${bytes(size)}, and its limit is ${bytes(limit)}.`,
    );
  }
  const ratio = name.endsWith(".jsonl") ? MAX_LINES_RATIO : MAX_RATIO;
  if (size > RATIO_APPLIES_FROM && size > ratio * packed.length) {
    throw new InputError(
      `The bundle looks like a zip bomb: ${name} would grow more than ${ratio}-fold, to ${bytes(size)}.`,
    );
  }
}

function stranger(name: string): InputError {
  return new InputError(`The bundle holds a file that does not belong in it: ${JSON.stringify(name)}.`);
}

function readHeader(file: ZipFile): { version: number } {
  return parseCanonical(headerSchema, readText(file), "The bundle", BUNDLE_FORMAT);
}

export function openBundle(zip: Uint8Array): Bundle {
  requireBundleSize(zip.length);
  const files = new Map<string, ZipFile>();
  for (const file of listZip(zip)) {
    if (files.has(file.name)) throw new InputError(`The bundle holds ${JSON.stringify(file.name)} twice.`);
    files.set(file.name, file);
  }

  const header = files.get("bundle.json");
  if (!header) throw new InputError("This zip file is not an audit bundle: it has no bundle.json at its top level.");
  requireFileSize(header, FILE_LIMITS["bundle.json"]);
  readHeader(header);

  for (const [name, file] of files) {
    if (!Object.hasOwn(FILE_LIMITS, name)) throw stranger(name);
    requireFileSize(file, FILE_LIMITS[name as FileName]);
  }
  const missing = REQUIRED_FILES.filter((name) => !files.has(name));
  if (missing.length > 0) throw new InputError(`The bundle lacks ${missing.join(" and ")}.`);
  return Object.fromEntries(files) as Bundle;
}

/** The manifest decides the bundle's version, and which further files belong in it. */
export function readBundleManifest(bundle: Bundle): { manifest: Manifest; text: string } {
  const text = readText(bundle["manifest.json"]);
  const manifest = readManifest(text);
  const { version } = readHeader(bundle["bundle.json"]);
  if (bundle["void.json"] && version < LATEST_VERSION) throw stranger("void.json");
  if (version !== bundleVersion(manifest, "void.json" in bundle)) {
    throw new InputError(`The bundle has format version ${version}, but its manifest has version ${manifest.version}.`);
  }
  if (bundle["announcement.json"] && !manifest.announcement) throw stranger("announcement.json");
  if (bundle["earlier.jsonl"] && !manifest.vacancy) throw stranger("earlier.jsonl");
  return { manifest, text };
}

export function readText(file: ZipFile): string {
  return decodeUtf8(readBytes(file), file.name);
}

export function readBytes(file: ZipFile, onShare?: (share: number) => void): Uint8Array {
  const whole = new Uint8Array(file.size);
  let at = 0;
  for (const chunk of unpack(file)) {
    whole.set(chunk, at);
    at += chunk.length;
    onShare?.(at / file.size);
  }
  return whole;
}

/**
 * Lines without their ends. It goes through the file once beforehand, so that damage in transit is
 * reported as damage, and never as a forged line.
 */
export function* readLines(file: ZipFile, onShare?: (share: number) => void): Generator<Uint8Array> {
  let lineBytes = 0;
  for (const chunk of unpack(file)) {
    const first = chunk.indexOf(NEWLINE);
    if (lineBytes + (first < 0 ? chunk.length : first) > MAX_LINE_BYTES) {
      throw new InputError(
        `The bundle is too large: a line of ${file.name} is over the limit of ${bytes(MAX_LINE_BYTES)}.`,
      );
    }
    lineBytes = first < 0 ? lineBytes + chunk.length : chunk.length - 1 - chunk.lastIndexOf(NEWLINE);
  }
  if (lineBytes > 0) throw new InputError(`The bundle is damaged: the last line of ${file.name} has no end.`);

  let started: Uint8Array[] = [];
  let done = 0;
  for (const chunk of unpack(file)) {
    let from = 0;
    for (let to; (to = chunk.indexOf(NEWLINE, from)) >= 0; from = to + 1) {
      yield started.length > 0 ? concatBytes(...started, chunk.subarray(from, to)) : chunk.subarray(from, to);
      started = [];
    }
    started.push(chunk.subarray(from));
    done += chunk.length;
    onShare?.(done / file.size);
  }
}
