import { ZipPassThrough } from "fflate";
import { CodedError, demand } from "../message.ts";
import { damaged, type ZipFile } from "./zip-list.ts";

/** Deflate expands at most 1,032-fold, so one piece gives at most 68 MB. */
const PIECE_BYTES = 64 * 1024;

/** False unless `packed` holds a whole deflate stream. */
async function inflate(packed: Uint8Array, take: (chunk: Uint8Array) => void): Promise<boolean> {
  let at = 0;
  const pieces = new ReadableStream({
    pull: (source) => (at < packed.length ? source.enqueue(packed.slice(at, (at += PIECE_BYTES))) : source.close()),
  });
  try {
    await pieces.pipeThrough(new DecompressionStream("deflate-raw")).pipeTo(new WritableStream({ write: take }));
    return true;
  } catch (error) {
    if (error instanceof CodedError) throw error;
    return false;
  }
}

export async function unpack({ name, size, crc, deflated, packed }: ZipFile): Promise<Uint8Array> {
  const whole = new Uint8Array(size);
  const checksum = new ZipPassThrough(name);
  checksum.ondata = () => {};
  function take(chunk: Uint8Array): void {
    demand(checksum.size + chunk.length <= size, "largerThanDeclared", { file: name });
    whole.set(chunk, checksum.size);
    checksum.push(chunk);
  }
  if (!deflated) take(packed);
  else if (!(await inflate(packed, take))) throw damaged("zipUnpacking", name);
  // The stream must need its last byte: a streaming reader would take whatever follows it for more files.
  else if (await inflate(packed.subarray(0, -1), () => {})) throw damaged("zipHiddenBytes", name);
  checksum.push(new Uint8Array(0), true);
  if (checksum.size !== size || checksum.crc >>> 0 !== crc) throw damaged("zipChecksum", name);
  return whole;
}
