import { Inflate, ZipPassThrough } from "fflate";
import { InputError } from "../../ballots/input-error.ts";

// Libraries forgive repeated names, hidden bytes and headers that disagree. An audit cannot: another
// unzipper would then show people something other than what was verified.

const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 };
const CENTRAL_HEADER = { signature: 0x02014b50, bytes: 46 };
const END_RECORD = { signature: 0x06054b50, bytes: 22 };
const DESCRIPTOR_BYTES = [12, 16];
const ENCRYPTED = 1;
const HAS_DESCRIPTOR = 8;
const UNICODE_PATH_FIELD = 0x7075;
const STORED = 0;
const DEFLATED = 8;
const MAX_DIRECTORY_BYTES = 16 * 1024;
/** Deflate expands at most 1,032-fold, so one piece gives at most 17 MB. */
const PIECE_BYTES = 16 * 1024;
const MAX_PIECES_WITHOUT_OUTPUT = 16;

export interface ZipFile {
  readonly name: string;
  readonly size: number;
  readonly crc: number;
  readonly deflated: boolean;
  readonly packed: Uint8Array;
}

function damaged(cause: string): InputError {
  return new InputError(`The bundle is damaged: ${cause}. Download it again.`);
}

function header(zip: Uint8Array, at: number, kind: { signature: number; bytes: number }): DataView | null {
  if (at < 0 || at + kind.bytes > zip.length) return null;
  const view = new DataView(zip.buffer, zip.byteOffset + at, kind.bytes);
  return view.getUint32(0, true) === kind.signature ? view : null;
}

function readName(zip: Uint8Array, at: number, nameBytes: number, extraBytes: number): string {
  const name = new TextDecoder("latin1").decode(zip.subarray(at, at + nameBytes));
  const extra = zip.subarray(at + nameBytes, at + nameBytes + extraBytes);
  for (let field = 0; field + 4 <= extra.length; field += 4 + extra[field + 2] + 256 * extra[field + 3]) {
    if (extra[field] + 256 * extra[field + 1] === UNICODE_PATH_FIELD) throw damaged("a file in it has two names");
  }
  return name;
}

function locate(zip: Uint8Array, name: string, central: DataView): { file: ZipFile; start: number; ends: number[] } {
  const [flags, method] = [central.getUint16(8, true), central.getUint16(10, true)];
  const [crc, packedSize, size, start] = [16, 20, 24, 42].map((at) => central.getUint32(at, true));
  if (flags & ENCRYPTED || (method !== STORED && method !== DEFLATED)) {
    throw new InputError("The bundle is encrypted, or packed by a method other than deflate.");
  }
  const local = header(zip, start, LOCAL_HEADER);
  if (!local) throw damaged("a file is not where its directory says");
  const [nameBytes, extraBytes] = [local.getUint16(26, true), local.getUint16(28, true)];
  // Some writers set this flag in the local header alone.
  const hasDescriptor = (local.getUint16(6, true) & HAS_DESCRIPTOR) !== 0;
  const agree =
    readName(zip, start + LOCAL_HEADER.bytes, nameBytes, extraBytes) === name &&
    (local.getUint16(6, true) | HAS_DESCRIPTOR) === (flags | HAS_DESCRIPTOR) &&
    local.getUint16(8, true) === method &&
    (hasDescriptor || [crc, packedSize, size].every((value, at) => local.getUint32(14 + 4 * at, true) === value));
  if (!agree) throw damaged("a file's header disagrees with the directory");
  const from = start + LOCAL_HEADER.bytes + nameBytes + extraBytes;
  const to = from + packedSize;
  return {
    file: { name, size, crc, deflated: method === DEFLATED, packed: zip.subarray(from, to) },
    start,
    ends: hasDescriptor ? DESCRIPTOR_BYTES.map((bytes) => to + bytes) : [to],
  };
}

/** Lists the files without unpacking any. */
export function listZip(zip: Uint8Array): ZipFile[] {
  const endAt = zip.length - END_RECORD.bytes;
  const end = header(zip, endAt, END_RECORD);
  if (!end) {
    if (header(zip, 0, LOCAL_HEADER)) throw damaged("it is cut short, or has bytes after its end");
    throw new InputError("This is not a zip file. Give the election's audit.zip.");
  }
  const [directoryBytes, directoryAt] = [end.getUint32(12, true), end.getUint32(16, true)];
  if (directoryAt + directoryBytes !== endAt) throw damaged("its directory is misplaced");
  if (directoryBytes > MAX_DIRECTORY_BYTES)
    throw new InputError("This zip file holds far more files than a bundle does.");

  const located = [];
  let at = directoryAt;
  while (at < endAt) {
    const central = header(zip, at, CENTRAL_HEADER);
    if (!central) throw damaged("its directory cannot be read");
    const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((field) => central.getUint16(field, true));
    located.push(locate(zip, readName(zip, at + CENTRAL_HEADER.bytes, nameBytes, extraBytes), central));
    at += CENTRAL_HEADER.bytes + nameBytes + extraBytes + commentBytes;
  }
  if (at !== endAt || end.getUint16(8, true) !== located.length || end.getUint16(10, true) !== located.length) {
    throw damaged("its directory miscounts its files");
  }

  let ends = [0];
  for (const next of [...located.toSorted((a, b) => a.start - b.start), { start: directoryAt, ends: [] }]) {
    if (!ends.includes(next.start)) throw damaged("its files overlap, or bytes are hidden between them");
    ends = next.ends;
  }
  return located.map(({ file }) => file);
}

function* inflate({ name, packed, deflated }: ZipFile): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => chunk.length > 0 && ready.push(chunk));
  for (let at = 0, idle = 0; at < packed.length; at += PIECE_BYTES) {
    const piece = packed.subarray(at, at + PIECE_BYTES);
    try {
      if (deflated) inflater.push(piece, at + PIECE_BYTES >= packed.length);
      else ready.push(piece);
    } catch {
      throw damaged(`${name} cannot be unpacked`);
    }
    idle = ready.length > 0 ? 0 : idle + 1;
    if (idle > MAX_PIECES_WITHOUT_OUTPUT) throw damaged(`${name} cannot be unpacked`);
    yield* ready.splice(0);
  }
}

/** Never gives more than the declared size. The checksum is known to be right only at the end. */
export function* unpack(file: ZipFile): Generator<Uint8Array> {
  const checksum = new ZipPassThrough(file.name);
  checksum.ondata = () => {};
  for (const chunk of inflate(file)) {
    if (checksum.size + chunk.length > file.size) {
      throw new InputError(`The bundle is damaged, or a zip bomb: ${file.name} is larger than it declares.`);
    }
    checksum.push(chunk);
    yield chunk;
  }
  checksum.push(new Uint8Array(0), true);
  if (checksum.size !== file.size || checksum.crc >>> 0 !== file.crc) throw damaged(`${file.name} fails its checksum`);
}
