import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { inLanguage } from "../../runtime/languages.ts";
import type { PreviewCard } from "./card.ts";
import { drawCard } from "./draw.ts";
import { previewResponse } from "./image.ts";

const CARD: PreviewCard = {
  caption: "A made-up commission",
  title: "A made-up election",
  titleStandIn: "Election result",
  headline: "Winners",
  rows: [],
  rowsStandIn: "Two seats are filled.",
  footer: "10 ballots",
};
const withNames = (...names: string[]) => ({ ...CARD, rows: names.map((name) => ({ name, share: 0.01 })) });
const imageOf = async (name: string) => Buffer.from(await (await previewResponse(withNames(name))).arrayBuffer());
const fromRight = (line: string) => `\u2067${line}\u2069`;

/** Read by a strict XML parser. */
function linesOf(card: PreviewCard) {
  const lines: string[] = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => lines.push(text));
  parser.on("opentag", ({ name }) => expect(["svg", "rect", "text"]).toContain(name));
  parser.write(drawCard(card)).close();
  return lines;
}

test("names in the font's scripts are drawn, and markup stays text", () => {
  const names = ["Łucja Żółć", "Ξένια", "Фёдор", "Nguyễn Thị", '<image href="x"/>&'];
  const lines = linesOf(withNames(...names, "محمد", "דנה"));
  expect(lines).toEqual(expect.arrayContaining([...names, fromRight("محمد"), fromRight("דנה")]));
});

test("each line has the direction of the first letter of its whole text", () => {
  const titleLines = (title: string) => linesOf({ ...CARD, title }).slice(1, 3);
  expect(titleLines("2027 בחירות למועצת העיר ולוועד השכונה של Greenwood Park!")).toEqual([
    fromRight("2027 בחירות למועצת העיר ולוועד השכונה של"),
    fromRight("Greenwood Park!"),
  ]);
  expect(titleLines("Election of the neighbourhood council of מרכז העיר!")).toEqual([
    "Election of the neighbourhood council of",
    "מרכז העיר!",
  ]);
});

test.each(["يوسف", "יוסף"])("the image puts %s on the right, whether it comes first or last", async (name) => {
  const [first, last] = await Promise.all([`${name} Smith`, `Smith ${name}`].map(imageOf));
  expect(first.equals(last)).toBe(true);
});

test("emoji are dropped, and a script that the font lacks gives way to the stand-ins", () => {
  expect(linesOf(withNames("Ana 👩🏽‍🚀🇵🇱"))).toContain("Ana");
  for (const text of ["山田太郎", "अनिल", "🎉", "\u0001"]) {
    const lines = linesOf({ ...withNames(text), title: text, caption: text });
    expect(lines).toEqual(["Election result", "Winners", "Two seats are filled.", "10 ballots", "Winnerset"]);
  }
});

test("a name that the font lacks keeps its place, and takes no other with it", () => {
  const lines = linesOf(withNames("Ana", "山田 太郎", "佐藤\u3000花子（Hanako Satō）", "Ｋｅｎ", "Bo"));
  expect(lines.slice(3, -2)).toEqual(["Ana", "(see the page for this name)", "…(Hanako Satō)", "Ken", "Bo"]);
});

test("what does not fit is cut, and counted", () => {
  const lines = linesOf(withNames(...Array.from({ length: 30 }, (_, index) => `${index} ${"W".repeat(200)}`)));
  const cut = lines.filter((line) => /^\d+ W{5,20}…$/.test(line));
  expect(lines).toContain(`and ${30 - cut.length} more`);
});

test("the image is a PNG of the stated size, with the names on it", async () => {
  const [ana, bo] = await Promise.all(["Ana", "Bo"].map(imageOf));
  expect([ana.toString("latin1", 1, 4), ana.readUInt32BE(16), ana.readUInt32BE(20)]).toEqual(["PNG", 1200, 630]);
  expect(ana.equals(bo)).toBe(false);
});

test("an Arabic card is the mirror of an English one", () => {
  const placesIn = (code: string) =>
    [...inLanguage(code, () => drawCard(withNames("Ana"))).matchAll(/<text x="(\d+)".*?text-anchor="(\w+)"/g)].map(
      ([, x, anchor]) => [Number(x), anchor === "start"] as const,
    );
  expect(placesIn("en")).toHaveLength(6);
  expect(placesIn("ar")).toEqual(placesIn("en").map(([x, isFromLeft]) => [1200 - x, !isFromLeft]));
});
