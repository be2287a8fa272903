// The stored form of an election's ballots. docs/formats.md gives the layout.
import { allocateLevels, blankLevel, type Ballots, type Levels, type Scale } from "./ballots.ts";
import { InputError } from "./input-error.ts";

const MAGIC = [0x57, 0x53, 0x42]; // "WSB"
const VERSION = 1;
const PREFIX_BYTES = 8;

interface Header {
  readonly candidates: readonly string[];
  readonly scale: Scale;
  readonly patterns: number;
}

function bitsPerLevel(scale: Scale): number {
  return [2, 4, 8].find((bits) => blankLevel(scale) < 2 ** bits) ?? 16;
}

export function packBallots({ candidates, scale, counts, levels }: Ballots): Uint8Array {
  const header: Header = {
    candidates,
    scale: { min: scale.min, max: scale.max, steps: scale.steps },
    patterns: counts.length,
  };
  const json = new TextEncoder().encode(JSON.stringify(header));
  const bits = bitsPerLevel(scale);
  const countBytes = counts.reduce((sum, count) => sum + Math.ceil((32 - Math.clz32(count | 1)) / 7), 0);
  const bytes = new Uint8Array(PREFIX_BYTES + json.length + countBytes + Math.ceil((levels.length * bits) / 8));
  bytes.set([...MAGIC, VERSION]);
  new DataView(bytes.buffer).setUint32(4, json.length, true);
  bytes.set(json, PREFIX_BYTES);

  let at = PREFIX_BYTES + json.length;
  for (let count of counts) {
    for (; count > 0x7f; count >>>= 7) bytes[at++] = 0x80 | (count & 0x7f);
    bytes[at++] = count;
  }
  packLevels(levels, bits, bytes.subarray(at));
  return bytes;
}

export function unpackBallots(bytes: Uint8Array): Ballots {
  if (bytes.length < PREFIX_BYTES || MAGIC.some((byte, index) => bytes[index] !== byte)) throw damaged();
  if (bytes[3] !== VERSION) {
    throw new InputError(`These packed ballots are of version ${bytes[3]}; this Winnerset reads version ${VERSION}.`);
  }
  let at = PREFIX_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true);
  const { candidates, scale, patterns } = parseHeader(bytes.slice(PREFIX_BYTES, at));
  const bits = bitsPerLevel(scale);
  const levelsStart = bytes.length - Math.ceil((patterns * candidates.length * bits) / 8);
  if (at + patterns > levelsStart) throw damaged();

  const counts = new Uint32Array(patterns);
  let voters = 0;
  for (let pattern = 0; pattern < patterns; pattern++) {
    let shift = 0;
    for (; bytes[at] > 0x7f; shift += 7) counts[pattern] |= (bytes[at++] & 0x7f) << shift;
    counts[pattern] |= bytes[at++] << shift;
    voters += counts[pattern];
  }
  if (at !== levelsStart) throw damaged();
  const levels = allocateLevels(scale, patterns * candidates.length);
  unpackLevels(bytes.subarray(at), bits, levels);
  return { candidates, scale, voters, counts, levels };
}

function parseHeader(json: Uint8Array): Header {
  try {
    const header = JSON.parse(new TextDecoder().decode(json)) as Header;
    const sizes = [header.patterns, header.scale.steps, header.candidates.length];
    if (sizes.every((size) => Number.isInteger(size) && size > 0)) return header;
  } catch {
    // Reported below, like any other damage.
  }
  throw damaged();
}

function damaged(): InputError {
  return new InputError("The packed ballots are damaged.");
}

// In both directions the last byte may reach past the last level: typed arrays ignore such writes, and such reads
// turn into 0 under bit operations.
function packLevels(levels: Levels, bits: number, out: Uint8Array): void {
  if (bits === 2) {
    for (let at = 0, cell = 0; at < out.length; at++, cell += 4) {
      out[at] = levels[cell] | (levels[cell + 1] << 2) | (levels[cell + 2] << 4) | (levels[cell + 3] << 6);
    }
  } else if (bits === 4) {
    for (let at = 0; at < out.length; at++) out[at] = levels[2 * at] | (levels[2 * at + 1] << 4);
  } else if (bits === 8) {
    out.set(levels);
  } else {
    for (let at = 0; at < out.length; at++) out[at] = levels[at >> 1] >> (8 * (at & 1));
  }
}

function unpackLevels(packed: Uint8Array, bits: number, levels: Levels): void {
  if (bits === 2) {
    for (let cell = 0; cell < levels.length; cell++) levels[cell] = (packed[cell >> 2] >> (2 * (cell & 3))) & 3;
  } else if (bits === 4) {
    for (let at = 0; at < packed.length; at++) {
      levels[2 * at] = packed[at] & 15;
      levels[2 * at + 1] = packed[at] >> 4;
    }
  } else if (bits === 8) {
    levels.set(packed);
  } else {
    for (let cell = 0; cell < levels.length; cell++) levels[cell] = packed[2 * cell] | (packed[2 * cell + 1] << 8);
  }
}
