/** Random access to a file, so that it can be read twice, or from its end, without being held in memory. */
export interface ByteSource {
  readonly size: number;
  /** Fewer bytes than `length` only at the end of the file. They may be put in `spare`, which is long enough. */
  read(offset: number, length: number, spare?: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

const CHUNK_BYTES = 2 ** 18;

export function toByteSource(input: ByteSource | Blob | Uint8Array | string): ByteSource {
  if (typeof input === "string") return toByteSource(new TextEncoder().encode(input));
  if ("read" in input) return input;
  if ("subarray" in input) {
    return { size: input.length, read: (offset, length) => input.subarray(offset, offset + length) };
  }
  return {
    size: input.size,
    read: async (offset, length) => new Uint8Array(await input.slice(offset, offset + length).arrayBuffer()),
  };
}

/** A chunk is valid only until the next is asked for: fresh memory for each would cost more than reading it. */
export async function* byteChunks(source: ByteSource, start = 0): AsyncGenerator<Uint8Array> {
  const spare = new Uint8Array(Math.min(CHUNK_BYTES, source.size));
  for (let offset = start; offset < source.size; offset += CHUNK_BYTES) {
    yield await source.read(offset, Math.min(CHUNK_BYTES, source.size - offset), spare);
  }
}
