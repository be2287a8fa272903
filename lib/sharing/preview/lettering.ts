// DejaVu has the Latin, Greek, Cyrillic, Armenian, Georgian, Hebrew and Arabic letters, and comes from npm.
import path from "node:path";
import { openSync, type Font } from "fontkit";
import { packageRoot } from "../../runtime/package-root.ts";
import { singleton } from "../../runtime/singleton.ts";

const FILES = { regular: "DejaVuSansCondensed.ttf", bold: "DejaVuSansCondensed-Bold.ttf" };

export interface Style {
  readonly size: number;
  readonly weight: keyof typeof FILES;
}

function fontFile(name: string): string {
  // An imported createRequire would be rewritten by the site's bundler.
  const { createRequire } = process.getBuiltinModule("node:module");
  return createRequire(path.join(packageRoot(), "package.json")).resolve(`dejavu-fonts-ttf/ttf/${name}`);
}

export function fontFiles(): string[] {
  return Object.values(FILES).map(fontFile);
}

function fontOf(weight: Style["weight"]): Font {
  return singleton(`preview-font-${weight}`, () => openSync(fontFile(FILES[weight])) as Font);
}

const EMOJI = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\p{Variation_Selector}|\u20e3/gu;
/** All but the non-joiner, which Persian spelling needs. */
const INVISIBLE = /(?!\u200c)\p{Cf}/gu;

function hasLetters(text: string): boolean {
  const fonts = [fontOf("regular"), fontOf("bold")];
  const has = (letter: string): boolean => fonts.every((font) => font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
  return !/(?!\u200c)\p{C}/u.test(text) && [...text].every(has);
}

/** The text without its emoji, and with an ellipsis for each stretch that the font lacks. Null if no letter is left. */
export function drawable(text: string): string | null {
  const plain = text.normalize("NFC").replace(EMOJI, "").replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
  if (hasLetters(plain)) return plain || null;
  // A full-width letter or bracket has a plain form.
  const letters = [...plain].map((letter) => [letter, letter.normalize("NFKC")].find(hasLetters) ?? "…");
  const readable = letters.join("").replace(/…(\s*…)+/g, "…");
  return /\p{L}/u.test(readable) ? readable : null;
}

/** Joined Arabic letters are narrower than this reckons, which only leaves room to spare. */
function widthOf(text: string, { size, weight }: Style): number {
  const font = fontOf(weight);
  return (font.glyphsForString(text).reduce((sum, glyph) => sum + glyph.advanceWidth, 0) * size) / font.unitsPerEm;
}

function wrap(text: string, style: Style, width: number, most: number): string[] {
  if (widthOf(text, style) <= width) return [text];
  let head = "";
  let left = width - widthOf("…", style);
  for (const letter of text) {
    if ((left -= widthOf(letter, style)) < 0) break;
    head += letter;
  }
  if (most === 1) return [`${head.trimEnd()}…`];
  const line = head.includes(" ") ? head.slice(0, head.lastIndexOf(" ")) : head;
  return [line, ...wrap(text.slice(line.length).trimStart(), style, width, most - 1)];
}

/** The first letter decides, as under `dir="auto"`. The font has no other right-to-left script. */
const RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\p{scx=Arabic}\p{scx=Hebrew}\p{scx=Nko}]/u;

/** Drawable text in at most `most` lines of `width`. An ellipsis ends what does not fit. */
export function setLines(text: string, style: Style, width: number, most = 1): string[] {
  const lines = wrap(text, style, width, most);
  // resvg lays every line out from the left, so each carries the whole text's direction in an isolate.
  return RIGHT_TO_LEFT.test(text) ? lines.map((line) => `\u2067${line}\u2069`) : lines;
}
