import { readdirSync, readFileSync } from "node:fs";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { expect, test } from "vitest";
import { languages } from "../runtime/languages.ts";
import { isolatePlaceholders } from "./translate.ts";

const flat = (group, prefix = ""): [string, string][] =>
  Object.entries(group).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );
const messagesOf = (code) => new Map(flat(isolatePlaceholders(languages().get(code)!.catalogue)));
const english = messagesOf("en");

function* elementsOf(elements) {
  for (const element of elements) {
    yield element;
    yield* elementsOf(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value));
  }
}

/** What the code must give. A language may count where English only shows a number, but must know every choice. */
function placeholdersOf(message) {
  const named = [...elementsOf(parse(message))].flatMap(({ type, value, options }) => {
    if (type === TYPE.literal || type === TYPE.pound) return [];
    if (type === TYPE.select) return Object.keys(options).map((option) => `${value}=${option}`);
    return type === TYPE.tag ? `<${value}>` : type === TYPE.argument ? value : `#${value}`;
  });
  return [...new Set(named)].sort();
}

test.each([...languages().keys()])("%s has every message and no other, with the same placeholders", (code) => {
  const messages = messagesOf(code);
  const locale = messages.get("language.locale");
  expect(messages.get("language.code")).toBe(code);
  expect([...english.keys()].filter((key) => !messages.get(key))).toEqual([]);
  expect([...messages.keys()].filter((key) => !english.has(key))).toEqual([]);
  const faults = [...messages].flatMap(([key, message]) => {
    try {
      const [found, due] = [message, english.get(key)].map((text) => placeholdersOf(text).join(" "));
      if (found !== due) return `${key} has ${found}, and not ${due}`;
      // Those that a count of people can reach. French and Spanish have one more, for millions.
      const rules = new Intl.PluralRules(locale);
      const needed = new Set([0, 1, 2, 3, 5, 11, 100].map((count) => rules.select(count)));
      const isCovered = (options, form) => form in options || (form === "zero" && "=0" in options);
      const lacksForm = ({ pluralType, options }) =>
        pluralType === "cardinal" && ![...needed].every((form) => isCovered(options, form));
      return code !== "en" && [...elementsOf(parse(message))].some(lacksForm)
        ? `${key} lacks one of ${[...needed]}`
        : [];
    } catch (error) {
      return `${key} is malformed: ${error.message}`;
    }
  });
  expect(faults).toEqual([]);
});

// The compiler finds a message that is missing in English, and lib/audit/core.test.ts looks after the verifier's.
// The terms are for translators.
test("every message is used", () => {
  const source = ["app", "components", "lib", "server", "cli"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.includes("generated"))
    .map((file) => readFileSync(file, "utf8"))
    .join("");
  const families = [...source.matchAll(/`([a-z]\w*\.(?:[\w.]|\$\{[^}]+\})+)`/g)].map(
    ([, pattern]) =>
      new RegExp(`^${pattern.replace(/\$\{[^}]+\}|\./g, (part) => (part === "." ? "\\." : "[\\w-]+"))}$`),
  );
  const isUsed = (key) =>
    /^(language|terms|verifier)\./.test(key) ||
    source.includes(`"${key}"`) ||
    families.some((family) => family.test(key));
  expect([...english.keys()].filter((key) => !isUsed(key))).toEqual([]);
});

test("an Arabic time keeps its direction inside another message", () => {
  expect(messagesOf("ar").get("time.inZone")).toBe("\u200f\u2068{time}\u2069 (\u2068{zone}\u2069)");
});
