import { expect, it } from "vitest";
import { lineOfText, parseInput } from "./parse-input.ts";

it.each(["\n", "\u2028", "\u2029", "\u202e", "\ud800"])("refuses %j inside a line of text", (character) => {
  expect(() => parseInput(lineOfText(20), `Town${character}hall`)).toThrow("must be one line");
  expect(parseInput(lineOfText(20), " Town hall ")).toBe("Town hall");
});

it.each(["\u200b\u200b", "\u200d \u2060", "\u3164", "\u2800", "\ufe0f\u00ad"])("a line of %j is refused", (text) => {
  expect(() => parseInput(lineOfText(20), text)).toThrow("must have a character that can be seen");
  expect(parseInput(lineOfText(20), `A${text}B`)).toBe(`A${text}B`);
});
