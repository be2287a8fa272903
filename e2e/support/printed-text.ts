import { inflateSync } from "node:zlib";
import type { Page } from "@playwright/test";

const HEX = "<([0-9A-F]+)>";

/** A font's letters, by the codes of its glyphs. */
function lettersOf(map: string) {
  const letters = new Map<number, string>();
  for (const [, first, last = first, letter] of map.matchAll(new RegExp(`^${HEX} (?:${HEX} )?${HEX}$`, "gm"))) {
    const [from, to] = [first, last].map((code) => parseInt(code, 16));
    const units = letter.match(/.{4}/g)?.map((unit) => parseInt(unit, 16)) ?? [];
    for (let code = from; code <= to; code++)
      letters.set(code, String.fromCharCode(...units.map((unit) => unit + code - from)));
  }
  return letters;
}

/** The text of each page, with no spaces, in the PDF that Chromium prints. */
export async function printedText(page: Page, format = "A4") {
  const file = (await page.pdf({ format })).toString("latin1");
  const objects = new Map([...file.matchAll(/(\d+) 0 obj\n([^]*?)\nendobj/g)].map(([, id, body]) => [id, body]));
  const linked = (body: string, key: string) => objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(body)![1])!;
  const unpacked = (body: string) =>
    inflateSync(Buffer.from(body.slice(body.indexOf("stream\n") + 7), "latin1")).toString("latin1");
  const sheets = [...objects.values()].filter((body) => /^<<\/Type \/Page\b/.test(body));
  return sheets.map((sheet) => {
    const runs = unpacked(linked(sheet, "Contents")).matchAll(/\/(F\d+) [\d.]+ Tf([^]*?)(?=\/F\d+ [\d.]+ Tf|$)/g);
    const texts = [...runs].flatMap(([, name, run]) => {
      const font = linked(sheet, name);
      const letters = lettersOf(unpacked(linked(font, "ToUnicode")));
      const codes = [...run.matchAll(new RegExp(`${HEX} Tj`, "g"))].map(([, hex]) => hex).join("");
      return (
        codes.match(font.includes("/Type3") ? /../g : /..../g)?.map((code) => letters.get(parseInt(code, 16))) ?? []
      );
    });
    return texts.join("").replace(/\s/g, "");
  });
}
