// The parts of an Office Open XML workbook that lead to its sheets.
import { SaxesParser } from "saxes";
import type { ByteSource } from "../byte-source.ts";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { rowTooLong } from "../text/lines.ts";
import { damagedWorkbook, unzipPart, zipDirectory, type ZipPart } from "./zip.ts";
import { t } from "../../language/translate.ts";

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly part: ZipPart;
}

export interface Workbook {
  readonly source: ByteSource;
  readonly sheets: readonly Sheet[];
  readonly sharedStrings: readonly string[];
}

/** Element names come without their namespace prefix. */
export interface XmlHandlers {
  open(name: string, attributes: Record<string, string | undefined>): void;
  close?(name: string): void;
  text?(text: string): void;
  isDone?(): boolean;
}

const MOST_SHEETS = 1_000;
const MOST_DEPTH = 64;

export async function parseXml(part: ZipPart, handlers: XmlHandlers): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [depth, sinceTag] = [0, 0];
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MOST_DEPTH) throw damagedWorkbook();
    sinceTag = 0;
    handlers.open(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(local(name));
  });
  parser.on("text", (text) => handlers.text?.(text));
  parser.on("cdata", (text) => handlers.text?.(text));
  parser.on("error", () => {
    throw damagedWorkbook();
  });
  let decoder: TextDecoder | undefined;
  for await (const bytes of unzipPart(part)) {
    if (bytes.length === 0) continue;
    decoder ??= new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8");
    if (sinceTag > LIMITS.rowBytes) throw rowTooLong("cell");
    const before = (sinceTag += 1);
    parser.write(decoder.decode(bytes, { stream: true }));
    if (sinceTag === before) sinceTag += bytes.length;
    if (handlers.isDone?.()) return;
  }
  parser.close();
}

export async function openWorkbook(source: ByteSource): Promise<Workbook> {
  const parts = await zipDirectory(source);
  const roots = await relationships(parts, "");
  const path = roots.find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const workbook = path.endsWith("workbook.xml") && parts.get(path);
  if (!workbook) {
    throw new InputError(t(parts.has("content.xml") ? "reader.workbook.openDocument" : "reader.workbook.otherArchive"));
  }

  const linked = await relationships(parts, path);
  const sheets: Sheet[] = [];
  await parseXml(workbook, {
    open(name, attributes) {
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = linked.find((each) => each.id === id);
      if (link && link.type !== "worksheet") return;
      const part = link && parts.get(link.path);
      if (!part) throw damagedWorkbook();
      const isHidden = (attributes.state ?? "visible") !== "visible";
      if (sheets.push({ name: attributes.name ?? "", isHidden, part }) > MOST_SHEETS) {
        throw new InputError(t("reader.limits.sheets", { limit: MOST_SHEETS }));
      }
    },
  });
  const strings = parts.get(linked.find(({ type }) => type === "sharedStrings")?.path ?? "xl/sharedstrings.xml");
  return { source, sheets, sharedStrings: strings ? await readSharedStrings(strings) : [] };
}

/** What the part at `owner` links to; "" is the package itself. */
async function relationships(
  parts: ReadonlyMap<string, ZipPart>,
  owner: string,
): Promise<{ id?: string; type?: string; path: string }[]> {
  const folder = owner.slice(0, owner.lastIndexOf("/") + 1);
  const part = parts.get(`${folder}_rels/${owner.slice(folder.length)}.rels`);
  const found: { id?: string; type?: string; path: string }[] = [];
  if (!part) return found;
  await parseXml(part, {
    open(name, { Id, Type, Target = "" }) {
      if (name !== "Relationship" || found.length > 10 * MOST_SHEETS) return;
      const path = Target.startsWith("/") ? Target.slice(1) : folder + Target.replace(/^\.\//, "");
      found.push({ id: Id, type: Type?.split("/").at(-1), path: path.toLowerCase() });
    },
  });
  return found;
}

async function readSharedStrings(part: ZipPart): Promise<string[]> {
  if (part.uncompressedSize > LIMITS.workbookTextBytes) {
    throw new InputError(t("reader.limits.workbookText", { limit: LIMITS.workbookTextBytes / 2 ** 20 }));
  }
  const strings: string[] = [];
  const cell = new CellText();
  await parseXml(part, {
    open: (name) => cell.open(name),
    text: (text) => cell.add(text),
    close: (name) => (name === "si" ? strings.push(cell.take()) : cell.close(name)),
  });
  return strings;
}

/** Gathers a value (`v`) or the runs of a text (`t`), without the pronunciation guides of Japanese text (`rPh`). */
export class CellText {
  private text = "";
  private isInside = false;
  private isGuide = false;

  open(name: string): void {
    if (name === "rPh") this.isGuide = true;
    this.isInside = (name === "t" || name === "v") && !this.isGuide;
  }

  close(name: string): void {
    if (name === "rPh") this.isGuide = false;
    this.isInside = false;
  }

  add(text: string): void {
    if (this.isInside) this.text += text;
    if (this.text.length > LIMITS.rowBytes) throw rowTooLong("cell");
  }

  take(): string {
    const { text } = this;
    this.text = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}
