import { analyse } from "chardet";
import { quoted } from "../../ballots/wording.ts";
import { byteChunks, type ByteSource } from "../byte-source.ts";
import { ReadError } from "../read-error.ts";
import { t } from "../../language/translate.ts";

/** A file's bytes with the means to read them as text. Bytes that do not fit become U+FFFD, which no name may hold. */
export interface TextFile {
  readonly source: ByteSource;
  readonly encoding: string;
}

const HEAD_BYTES = 2 ** 16;

export async function openText(source: ByteSource, label: string | undefined): Promise<TextFile> {
  return { source, encoding: encodingNamed(label ?? likeliestEncoding(await source.read(0, HEAD_BYTES))) };
}

/** Unicode wins wherever it fits, since English words alone rate a code page high. Spreadsheets save no ISO 8859-2. */
function likeliestEncoding(head: Uint8Array): string {
  // Runs of digits and separators say nothing of the encoding, and would take most of the time.
  const isNumeric = (byte: number): boolean => byte >= 0x2c && byte <= 0x3b;
  const words = head.filter((byte, at) => !(isNumeric(byte) && isNumeric(head[at - 1])));
  const names = analyse(words).flatMap(({ name, confidence }) => (confidence > 0 ? name : []));
  return (
    names.find((name) => /^UTF-(8|16)/.test(name)) ?? (names[0] ?? "windows-1252").replace("ISO-8859-2", "windows-1250")
  );
}

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label.replace(/^(cp|win)-?(?=125\d$)/i, "windows-").replace(/^mac-?roman$/i, "mac"))
      .encoding;
  } catch {
    throw new ReadError(t("reader.file.unknownEncoding", { name: quoted(label) }), [], {
      option: "encoding",
    });
  }
}

export async function textHead({ source, encoding }: TextFile): Promise<string> {
  return new TextDecoder(encoding).decode(await source.read(0, 4 * HEAD_BYTES), { stream: true });
}

export async function* textChunks({ source, encoding }: TextFile): AsyncGenerator<string> {
  // Always with `stream`: without it, some releases of Node 20 take windows-1252 for Latin-1.
  const decoder = new TextDecoder(encoding);
  for await (const bytes of byteChunks(source)) yield decoder.decode(bytes, { stream: true });
  yield decoder.decode();
}

/** A UTF-8 file passes through as it is, but for its byte-order mark. */
export async function* utf8Chunks(file: TextFile): AsyncGenerator<Uint8Array> {
  if (file.encoding === "utf-8") {
    const hasMark = (await file.source.read(0, 3)).join() === "239,187,191";
    return yield* byteChunks(file.source, hasMark ? 3 : 0);
  }
  const encoder = new TextEncoder();
  for await (const text of textChunks(file)) yield encoder.encode(text);
}

/** Votes for a damaged name would go to a candidate of their own. */
export function refuseDamagedNames(names: readonly string[]): void {
  const damaged = names.find((name) => name.includes("\ufffd"));
  if (damaged === undefined) return;
  const message = t("reader.names.damaged", { name: quoted(damaged) });
  throw new ReadError(message, [], { option: "encoding" });
}
