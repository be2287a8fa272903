// JSON that every reader takes the same way. `JSON.parse` alone lets the last of a repeated key win, and rounds numbers.
import { CodedError, demand, say } from "../message.ts";

const [QUOTE, BACKSLASH, COLON, OPEN, CLOSE, MINUS, ZERO, NINE, POINT, LOWER_E, UPPER_E] = [...'"\\:{}-09.eE'].map(
  (character) => character.charCodeAt(0),
);
/** A proof needs three. */
const MOST_DEPTH = 64;

/** `text` is valid JSON. */
function demandOneReading(text: string): void {
  const objects: Set<string>[] = [];
  for (let at = 0, start = 0, end = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      const next = text.charCodeAt(at + 1);
      const isPlain = next !== POINT && next !== LOWER_E && next !== UPPER_E;
      demand(isPlain, "proofNumber");
    } else if (code === MINUS) {
      demand(text.charCodeAt(at + 1) !== ZERO, "proofNegativeZero");
    } else if (code === QUOTE) {
      for (start = at++; text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
      end = at;
    } else if (code === COLON) {
      const written = text.slice(start + 1, end);
      const key: string = written.includes("\\") ? JSON.parse(`"${written}"`) : written;
      const keys = objects[objects.length - 1];
      demand(!keys.has(key), "proofKeyTwice", { key: [key] });
      keys.add(key);
    } else if (code === OPEN) {
      demand(objects.push(new Set()) <= MOST_DEPTH, "proofTooDeep");
    } else if (code === CLOSE) {
      objects.pop();
    }
  }
}

export function parseStrictly(bytes: Uint8Array): unknown {
  demand(bytes[0] !== 0xef || bytes[1] !== 0xbb || bytes[2] !== 0xbf, "proofByteOrderMark");
  let text: string;
  let value: unknown;
  try {
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    value = JSON.parse(text);
  } catch {
    throw new CodedError(say("proofNotJson"));
  }
  demandOneReading(text);
  return value;
}
