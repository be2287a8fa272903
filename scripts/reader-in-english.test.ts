import { readdirSync, readFileSync } from "node:fs";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { shortList } from "../lib/language/short-list.ts";
import { t } from "../lib/language/translate.ts";
import english from "../messages/en.json";
import { flat, readerInEnglish } from "./reader-in-english.ts";

const bundled = (options) =>
  build({ ...options, bundle: true, format: "esm", packages: "external", write: false, plugins: [readerInEnglish] });

const { outputFiles } = await bundled({
  stdin: {
    contents: 'export { t } from "../language/translate.ts"; export { shortList } from "../language/short-list.ts";',
    resolveDir: "lib/readers",
    sourcefile: "probe.ts",
  },
});
const built = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

/** Each placeholder with the values to try. */
function* trials(elements) {
  for (const { type, value, options = {} } of elements) {
    if (type === TYPE.select) yield [value, Object.keys(options)];
    if (type === TYPE.plural || type === TYPE.number) yield [value, [0, 1, 2, 1_234_567]];
    if (type === TYPE.argument) yield [value, ["O'Neil {x} <b>", 1234]];
    for (const option of Object.values(options)) yield* trials(option.value);
  }
}

test("each message that the readers use is built, and says what the translator says", () => {
  const source = ["lib/readers", "lib/ballots"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .flatMap((file) => (/(?<!\.test)\.ts$/.test(file) ? readFileSync(file, "utf8") : []))
    .join("");
  const families = [...source.matchAll(/\bt\(`([\w.]+)\$/g)].map(([, start]) => start);
  const used = flat(english).filter(
    ([key]) => source.includes(`"${key}"`) || families.some((start) => key.startsWith(start)),
  );
  expect(used.length).toBeGreaterThan(200);
  for (const [key, message] of used) {
    const all = [...new Map(trials(parse(message)))].reduce(
      (sofar, [name, values]) => sofar.flatMap((others) => values.map((value) => ({ ...others, [name]: value }))),
      [{}],
    );
    for (const values of all) expect(built.t(key, values), key).toBe(t(key, values));
  }
});

test.each([[[]], [["a"]], [[1200, 2, 3]], [[1, 2], 2002], [["a", "b", "c"], 3, 1]])(
  "so does the list %j",
  (...list) => {
    expect(built.shortList(...list)).toBe(shortList(...list));
  },
);

test("reading a file loads no translator", async () => {
  const { metafile } = await bundled({ entryPoints: ["lib/readers/read.ts"], metafile: true });
  expect(Object.keys(metafile.inputs).filter((file) => /^(lib\/language|messages)\//.test(file))).toEqual([]);
});
