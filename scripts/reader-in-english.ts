// The command line, the library and the API read files in English alone. Loading the translator and Intl would add a
// fifth to a small count, so their bundles get the reader's English messages as plain functions.
import { parse, TYPE, type MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import type { Plugin } from "esbuild";
import english from "../messages/en.json" with { type: "json" };

const USED = {
  reader: english.reader,
  common: english.common,
  "rulesPage.inputs.reasons": english.rulesPage.inputs.reasons,
};

export function flat(group: object, prefix = ""): [key: string, message: string][] {
  return Object.entries(group).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );
}

/** An expression in `values`. `count` is what a # stands for. */
function compile(elements: readonly MessageFormatElement[], count = ""): string {
  const parts = elements.map((element) => {
    if (element.type === TYPE.literal) return JSON.stringify(element.value);
    if (element.type === TYPE.pound) return `grouped(${count})`;
    const value = `values.${element.value}`;
    if (element.type === TYPE.argument) return value;
    if (element.type === TYPE.number && !element.style) return `grouped(${value})`;
    if (element.type !== TYPE.select && element.type !== TYPE.plural)
      throw new Error(`The reader's messages cannot use {${element.value}} in this way.`);
    const isPlural = element.type === TYPE.plural;
    const { other, ...choices } = element.options;
    const tests = Object.entries(choices).map(([choice, option]) => {
      const wanted = isPlural ? choice.replace("one", "1").replace("=", "") : JSON.stringify(choice);
      return `${value} === ${wanted} ? ${compile(option.value, value)} : `;
    });
    return `(${tests.join("")}${compile(other.value, value)})`;
  });
  return ['""', ...parts].join(" + ");
}

/** Stands in for `t` and `shortList`. */
function standIn(): string {
  const messages = flat(USED).map(([key, message]) => `"${key}": (values) => ${compile(parse(message))},`);
  return `import { grouped } from "./lib/ballots/wording.ts";
    export { listed as shortList } from "./lib/ballots/wording.ts";
    const MESSAGES = {${messages.join("\n")}};
    export const t = (key, values) => MESSAGES[key](values);`;
}

export const readerInEnglish: Plugin = {
  name: "reader-in-english",
  setup(bundler) {
    bundler.onResolve({ filter: /\/language\/(translate|short-list)\.ts$/ }, ({ importer }) =>
      /[\\/]lib[\\/](readers|ballots)[\\/]/.test(importer) ? { path: "reader", namespace: "english" } : null,
    );
    bundler.onLoad({ filter: /./, namespace: "english" }, () => ({ contents: standIn(), resolveDir: "." }));
  },
};
