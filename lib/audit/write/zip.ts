import { Zip, ZipDeflate } from "fflate";

export type Sequence<T> = Iterable<T> | AsyncIterable<T>;

/** Small enough that compressing one piece holds up a server's other work for about a millisecond. */
const PIECE_BYTES = 32 * 1024;
/** Sizes and offsets are 32-bit. */
const MAX_BYTES = 2 ** 32 - 2;
const WORK_MILLISECONDS = 15;

export async function* writeZip(files: Iterable<[string, Sequence<Uint8Array>]>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    if (chunk.length > 0) ready.push(chunk);
  });
  let restedAt = Date.now();
  for (const [name, chunks] of files) {
    const file = new ZipDeflate(name, { level: name.endsWith(".zip") ? 0 : 3 });
    // Zip times are local times, so this gives the same bytes in every zone.
    file.mtime = new Date(2000, 0, 1);
    zip.add(file);
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new RangeError(`${name} is over the 4 GiB that a zip file can hold.`);
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
        file.push(chunk.subarray(at, at + PIECE_BYTES));
        yield* ready.splice(0);
        if (Date.now() - restedAt < WORK_MILLISECONDS) continue;
        await new Promise((resume) => setTimeout(resume));
        restedAt = Date.now();
      }
    }
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}
