import { escapeUTF8 } from "entities";
import { t } from "../../language/translate.ts";
import { language } from "../../language/catalogue.ts";
import { PREVIEW_SIZE, type PreviewCard } from "./card.ts";
import { drawable, setLines, type Style } from "./lettering.ts";

const MARGIN = 64;
const WIDTH = PREVIEW_SIZE.width - 2 * MARGIN;
const GUTTER = 40;
const ROW_HEIGHT = 50;
/** The last line of names stays above the bar and the footer. */
const ROWS_END = 496;

const [BACKGROUND, INK, MUTED, GOLD, UNFILLED] = ["#0f3733", "#f6f5f0", "#b4cbc6", "#f2b134", "#3d5c58"];
const COLOURS = ["#45b8a9", "#e9a53c", "#7ba5ec", "#d48cc7", "#a5c25a", "#f08a7a"];

const SMALL: Style = { size: 28, weight: "regular" };
const HEADLINE: Style = { size: 34, weight: "bold" };
const NAME: Style = { size: 34, weight: "regular" };

/** A card is laid out from the left, and mirrored for a language that is read from the right. */
const isMirrored = (): boolean => language().direction === "rtl";

function text(line: string, x: number, y: number, { size, weight }: Style, fill: string, isEnd = false): string {
  const anchor = isEnd === isMirrored() ? "start" : "end";
  const font = `font-size="${size}" font-weight="${weight === "bold" ? 700 : 400}"`;
  return `<text x="${isMirrored() ? PREVIEW_SIZE.width - x : x}" y="${y}" ${font} fill="${fill}" text-anchor="${anchor}">${escapeUTF8(line)}</text>`;
}

function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${isMirrored() ? PREVIEW_SIZE.width - x - width : x}" y="${y}" width="${Math.max(0, width)}" height="${height}" rx="3" fill="${fill}"/>`;
}

function shareBar({ rows }: PreviewCard): string[] {
  if (rows.every(({ share }) => share === undefined)) return [];
  let x = MARGIN;
  const parts = rows.map(({ share = 0 }, index) => {
    x += share * WIDTH;
    return box(x - share * WIDTH, 520, share * WIDTH - 2, 28, COLOURS[index % COLOURS.length]);
  });
  return [...parts, box(x, 520, MARGIN + WIDTH - x, 28, UNFILLED)];
}

function names({ rows, rowsStandIn }: PreviewCard, top: number): string[] {
  const perColumn = Math.floor((ROWS_END - top) / ROW_HEIGHT) + 1;
  const shown = rows.length > 2 * perColumn ? rows.slice(0, 2 * perColumn - 1) : rows;
  const labels = shown.map(({ name }) => drawable(name));
  if (labels.every((label) => label === null)) {
    const lines = setLines(rowsStandIn, NAME, WIDTH, perColumn);
    return lines.map((line, index) => text(line, MARGIN, top + index * ROW_HEIGHT, NAME, INK));
  }
  const columns = rows.length > perColumn ? 2 : 1;
  const height = Math.min(perColumn, Math.ceil(rows.length / columns));
  const width = (WIDTH - GUTTER * (columns - 1)) / columns;
  const placeOf = (index: number): [x: number, y: number] => [
    MARGIN + Math.floor(index / height) * (width + GUTTER),
    top + (index % height) * ROW_HEIGHT,
  ];
  const drawn = labels.flatMap((label, index) => {
    const [x, y] = placeOf(index);
    const colour = rows[index].share === undefined ? MUTED : COLOURS[index % COLOURS.length];
    // A name that the font lacks keeps its place, its colour and its share.
    const [line] = setLines(label ?? t("sharing.nameStandIn"), NAME, width - 36);
    return [box(x, y - 22, 20, 20, colour), text(line, x + 36, y, NAME, label === null ? MUTED : INK)];
  });
  const more = rows.length - shown.length;
  const [andMore] = setLines(t("common.andMore", { count: more }), NAME, width);
  return more === 0 ? drawn : [...drawn, text(andMore, ...placeOf(shown.length), NAME, MUTED)];
}

/** The card as SVG that holds only boxes and text, and refers to nothing outside itself. */
export function drawCard(card: PreviewCard): string {
  const title = drawable(card.title) ?? card.titleStandIn;
  const caption = drawable(card.caption);
  const titleStyle: Style = { size: title.length > 36 ? 48 : 58, weight: "bold" };
  const titleLines = setLines(title, titleStyle, WIDTH, 2);
  const headlineAt = 156 + 60 * titleLines.length + 12;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${PREVIEW_SIZE.width}" height="${PREVIEW_SIZE.height}">`,
    `<rect width="100%" height="100%" fill="${BACKGROUND}"/>`,
    caption === null ? "" : text(setLines(caption, SMALL, WIDTH)[0], MARGIN, 84, SMALL, MUTED),
    ...titleLines.map((line, index) => text(line, MARGIN, 156 + 60 * index, titleStyle, INK)),
    text(setLines(card.headline, HEADLINE, WIDTH)[0], MARGIN, headlineAt, HEADLINE, GOLD),
    ...names(card, headlineAt + 58),
    ...shareBar(card),
    text(setLines(card.footer, SMALL, WIDTH - 200)[0], MARGIN, 594, SMALL, MUTED),
    text("Winnerset", MARGIN + WIDTH, 594, { ...SMALL, weight: "bold" }, INK, true),
    "</svg>",
  ].join("");
}
