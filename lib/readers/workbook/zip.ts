// Reads single parts of a zip archive by way of its directory, so that a bomb is refused before it is unpacked.
// The library's other entry points use import.meta, with which ours could not be bundled as a plain script.
import {
  ERR_INVALID_UNCOMPRESSED_SIZE,
  type FileEntry,
  type Reader,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-reader.js";
import { InputError, isInputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import type { ByteSource } from "../byte-source.ts";
import { isZip } from "../sniff.ts";
import { t } from "../../language/translate.ts";

export type ZipPart = FileEntry;

/** The directory is the only thing that is read whole. */
const DIRECTORY_BYTES = 2 ** 24;
/** Below this, no ratio is suspect. */
const HARMLESS_BYTES = 2 ** 24;
/** Small, since a chunk may unpack to a thousand times its size. */
const PACKED_CHUNK_BYTES = 2 ** 14;

export function damagedWorkbook(): InputError {
  return new InputError(t("reader.workbook.damaged"));
}

function bomb(sign: "directory" | "stated" | "size" | "ratio", limit = 0): InputError {
  return new InputError(t("reader.workbook.bomb", { sign, limit }));
}

function readerOf(source: ByteSource): Reader<ByteSource> {
  async function readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    if (length > DIRECTORY_BYTES) throw bomb("directory", DIRECTORY_BYTES / 2 ** 20);
    if (offset < 0 || offset > source.size) throw damagedWorkbook();
    // The library needs a plain array of its own, and a source may give a view of a Buffer.
    return new Uint8Array(await source.read(offset, Math.min(length, source.size - offset)));
  }
  function createReadable({ offset = 0, size = source.size } = {}): ReadableStream<Uint8Array> {
    const end = offset + size;
    return new ReadableStream({
      async pull(controller) {
        const chunk = await readUint8Array(offset, Math.min(PACKED_CHUNK_BYTES, end - offset));
        offset += chunk.length;
        if (chunk.length > 0) controller.enqueue(chunk);
        else controller.close();
      },
    });
  }
  return { size: source.size, readUint8Array, createReadable } as Reader<ByteSource>;
}

function explain(error: unknown): unknown {
  // A failure of the disk says nothing about the workbook.
  if (isInputError(error) || (error instanceof Error && "syscall" in error)) return error;
  if (error instanceof Error && error.message === ERR_INVALID_UNCOMPRESSED_SIZE) {
    return bomb("stated");
  }
  return damagedWorkbook();
}

function refuseUnreadable({ encrypted, uncompressedSize, compressedSize }: ZipPart): void {
  if (encrypted) throw new InputError(t("reader.workbook.password"));
  if (uncompressedSize > LIMITS.uploadBytes) {
    throw bomb("size", LIMITS.uploadBytes / 2 ** 30);
  }
  if (uncompressedSize > HARMLESS_BYTES && uncompressedSize > LIMITS.zipRatio * compressedSize) {
    throw bomb("ratio", LIMITS.zipRatio);
  }
}

/** The archive's parts, by their names in lower case. */
export async function zipDirectory(source: ByteSource): Promise<Map<string, ZipPart>> {
  // A flipped bit could change a score, but some writers' local headers differ harmlessly from their directory.
  const options = { useWebWorkers: false, checkCrc32: true, strictness: "tolerant" } as const;
  const entries = await new ZipReader(readerOf(source), options).getEntries().catch((error: unknown) => {
    throw explain(error);
  });
  const parts = entries.filter((entry) => !entry.directory);
  parts.forEach(refuseUnreadable);
  return new Map(parts.map((part) => [part.filename.replaceAll("\\", "/").toLowerCase(), part]));
}

export async function* unzipPart(part: ZipPart): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  let failure: unknown;
  const written = part.getData(writable).catch((error: unknown) => {
    failure = error;
    return reader.cancel().catch(() => {});
  });
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    await written;
  } catch (error) {
    await written;
    failure ??= error;
  } finally {
    // The caller may stop early, having seen enough rows.
    await reader.cancel().catch(() => {});
  }
  if (failure) throw explain(failure);
}

/** The one text file of an archive, as Google Forms packs its download. Null for any other archive. */
export async function loneFile(source: ByteSource): Promise<Uint8Array | null> {
  // A Mac adds files of its own to every archive.
  const parts = [...(await zipDirectory(source))].filter(([path]) => !/(^|\/)(\.|__macosx\/)/.test(path));
  if (parts.length !== 1 || !/\.(csv|tsv|txt)$/.test(parts[0][0])) return null;
  const [[, part]] = parts;
  if (part.uncompressedSize > LIMITS.packedFileBytes) {
    throw new InputError(t("reader.limits.packedFile", { limit: LIMITS.packedFileBytes / 2 ** 20 }));
  }
  const bytes = new Uint8Array(part.uncompressedSize);
  let length = 0;
  for await (const chunk of unzipPart(part)) {
    bytes.set(chunk, length);
    length += chunk.length;
  }
  if (isZip(bytes.subarray(0, 8))) throw new InputError(t("reader.workbook.nestedArchive"));
  return bytes;
}
