// Libraries forgive repeated names, hidden bytes and headers that disagree. An audit cannot: another unzipper would
// then show people something other than what was verified. So every byte of the archive must have its place here.
import { CodedError, demand, say } from "../message.ts";

const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 };
const CENTRAL_HEADER = { signature: 0x02014b50, bytes: 46 };
const END_RECORD = { signature: 0x06054b50, bytes: 22 };
const DESCRIPTOR = { signature: 0x08074b50, bytes: 16 };
const ENCRYPTED = 1;
const HAS_DESCRIPTOR = 8;
/** With the two that tell how hard deflate tried, and the one that says that names are UTF-8. */
const KNOWN_FLAGS = HAS_DESCRIPTOR | 0b110 | 0x800;
/** 2.0. A reader may pass over a file that asks for more. */
const MAX_VERSION_NEEDED = 20;
const STORED = 0;
const DEFLATED = 8;
/** Read-only, archive and normal. */
const PLAIN_DOS_ATTRIBUTES = 0xa1;
/** Not given, and a regular file. */
const PLAIN_UNIX_TYPES = [0, 8];
const MAX_DIRECTORY_BYTES = 8 * 1024 ** 2;

export interface ZipFile {
  readonly name: string;
  readonly size: number;
  readonly crc: number;
  readonly deflated: boolean;
  readonly packed: Uint8Array;
}

export function damaged(cause: string, file = ""): CodedError {
  return new CodedError(say("damaged", { cause: say(cause, { file }) }));
}

function ambiguous(cause: string): CodedError {
  return new CodedError(say("ambiguous", { cause: say(cause) }));
}

function viewAt(zip: Uint8Array, at: number, bytes: number): DataView | null {
  return at < 0 || at + bytes > zip.length ? null : new DataView(zip.buffer, zip.byteOffset + at, bytes);
}

function header(zip: Uint8Array, at: number, kind: { signature: number; bytes: number }): DataView | null {
  const view = viewAt(zip, at, kind.bytes);
  return view?.getUint32(0, true) === kind.signature ? view : null;
}

/** The fields that both headers have, in the same order from `at` on. */
interface SharedFields {
  readonly versionNeeded: number;
  readonly flags: number;
  readonly method: number;
  /** The CRC, the packed size and the size. */
  readonly sums: readonly number[];
  readonly name: string;
}

function readShared(zip: Uint8Array, start: number, view: DataView, at: number): SharedFields {
  if (view.getUint16(at + 24, true) > 0) throw ambiguous("zipExtraFields");
  const nameAt = start + view.byteLength;
  return {
    versionNeeded: view.getUint16(at, true),
    flags: view.getUint16(at + 2, true),
    method: view.getUint16(at + 4, true),
    sums: [10, 14, 18].map((field) => view.getUint32(at + field, true)),
    name: new TextDecoder("latin1").decode(zip.subarray(nameAt, nameAt + view.getUint16(at + 22, true))),
  };
}

function readCentral(zip: Uint8Array, at: number): SharedFields & { start: number } {
  const view = header(zip, at, CENTRAL_HEADER);
  if (!view) throw damaged("zipDirectory");
  if (view.getUint16(32, true) > 0) throw ambiguous("zipFileComment");
  const fields = readShared(zip, at, view, 6);
  demand(!(fields.flags & ENCRYPTED) && [STORED, DEFLATED].includes(fields.method), "zipMethod");
  const [disk, internal, dos, unix] = [34, 36, 38, 40].map((field) => view.getUint16(field, true));
  const isPlain =
    fields.versionNeeded <= MAX_VERSION_NEEDED &&
    (fields.flags & ~KNOWN_FLAGS) === 0 &&
    disk === 0 &&
    internal <= 1 &&
    (dos & ~PLAIN_DOS_ATTRIBUTES) === 0 &&
    PLAIN_UNIX_TYPES.includes(unix >> 12);
  if (!isPlain) throw ambiguous("zipNotPlain");
  return { ...fields, start: view.getUint32(42, true) };
}

/** Where the data descriptor at `at` ends. Its signature is optional. */
function afterDescriptor(zip: Uint8Array, at: number, sums: readonly number[]): number {
  const from = header(zip, at, DESCRIPTOR) ? at + 4 : at;
  const view = viewAt(zip, from, 12);
  if (!sums.every((sum, place) => view?.getUint32(4 * place, true) === sum)) {
    throw damaged("zipDescriptor");
  }
  return from + 12;
}

function locate(
  zip: Uint8Array,
  central: SharedFields & { start: number },
): { file: ZipFile; start: number; end: number } {
  const { name, start, method, sums } = central;
  const view = header(zip, start, LOCAL_HEADER);
  if (!view) throw damaged("zipFileMisplaced");
  const local = readShared(zip, start, view, 4);
  const hasDescriptor = (local.flags & HAS_DESCRIPTOR) !== 0;
  const agree =
    (["name", "versionNeeded", "method"] as const).every((field) => local[field] === central[field]) &&
    // Some writers set the descriptor's flag in the local header alone.
    (local.flags === central.flags || local.flags === (central.flags | HAS_DESCRIPTOR)) &&
    local.sums.every((sum, place) => sum === sums[place] || (hasDescriptor && sum === 0));
  if (!agree) throw damaged("zipHeader");
  // A streaming reader would have to guess where it ends.
  if (hasDescriptor && method === STORED) throw ambiguous("zipLateSize");
  const [crc, packedSize, size] = sums;
  const from = start + LOCAL_HEADER.bytes + name.length;
  const to = from + packedSize;
  return {
    file: { name, size, crc, deflated: method === DEFLATED, packed: zip.subarray(from, to) },
    start,
    end: hasDescriptor ? afterDescriptor(zip, to, sums) : to,
  };
}

/** Lists the files without unpacking any. */
export function listZip(zip: Uint8Array): ZipFile[] {
  const endAt = zip.length - END_RECORD.bytes;
  const end = header(zip, endAt, END_RECORD);
  demand(end ?? header(zip, 0, LOCAL_HEADER), "notZip");
  if (!end) throw damaged("zipCut");
  if (end.getUint32(4, true) > 0 || end.getUint16(20, true) > 0) throw ambiguous("zipParts");
  const [directoryBytes, directoryAt] = [end.getUint32(12, true), end.getUint32(16, true)];
  if (directoryAt + directoryBytes !== endAt) throw damaged("zipDirectoryMisplaced");
  demand(directoryBytes <= MAX_DIRECTORY_BYTES, "zipTooManyFiles");

  const located = [];
  let at = directoryAt;
  while (at < endAt) {
    const central = readCentral(zip, at);
    located.push(locate(zip, central));
    at += CENTRAL_HEADER.bytes + central.name.length;
  }
  if (at !== endAt || end.getUint16(8, true) !== located.length || end.getUint16(10, true) !== located.length) {
    throw damaged("zipMiscount");
  }

  let reached = 0;
  for (const next of [...located.toSorted((a, b) => a.start - b.start), { start: directoryAt, end: zip.length }]) {
    if (next.start !== reached) throw damaged("zipGaps");
    reached = next.end;
  }
  return located.map(({ file }) => file);
}
