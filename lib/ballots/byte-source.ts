/** Random access to a file, so that it can be read twice, or from its end, without being held in memory. */
export interface ByteSource {
  readonly size: number;
  /** Fewer bytes than `length` only at the end of the file. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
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

export async function* byteChunks(
  source: ByteSource,
  start = 0,
  end = source.size,
  chunkBytes = CHUNK_BYTES,
): AsyncGenerator<Uint8Array> {
  for (let offset = start; offset < end; offset += chunkBytes) {
    yield await source.read(offset, Math.min(chunkBytes, end - offset));
  }
}
