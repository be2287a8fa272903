// The site's languages are the files in messages/.
import { AsyncLocalStorage } from "node:async_hooks";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { setCatalogueSource, withoutReader, type Catalogue } from "../language/catalogue.ts";
import { packageRoot } from "./package-root.ts";
import { singleton } from "./singleton.ts";

export const ENGLISH = "en";

export interface Language {
  readonly catalogue: Catalogue;
  /** What gives a browser these messages. Its address changes with them, so it can be cached for good. */
  readonly script: { readonly path: string; readonly text: string };
}

function readLanguage(file: string): Language {
  const catalogue = JSON.parse(readFileSync(file, "utf8")) as Catalogue;
  const text = `{const m=${JSON.stringify(withoutReader(catalogue))};self.winnersetCatalogue=()=>m;dispatchEvent(new Event("messages"))}`;
  const version = createHash("sha256").update(text).digest("hex").slice(0, 12);
  return { catalogue, script: { path: `/messages/${catalogue.language.code}.${version}.js`, text } };
}

/** By code, English first. */
export function languages(): ReadonlyMap<string, Language> {
  return singleton("languages", () => {
    const folder = path.join(packageRoot(), "messages");
    const files = new Set([
      `${ENGLISH}.json`,
      ...readdirSync(folder)
        .filter((name) => name.endsWith(".json"))
        .sort(),
    ]);
    return new Map([...files].map((name) => [path.basename(name, ".json"), readLanguage(path.join(folder, name))]));
  });
}

const inForce = singleton("language-in-force", () => {
  const storage = new AsyncLocalStorage<Catalogue | undefined>();
  setCatalogueSource(() => storage.getStore());
  return storage;
});

/** Whatever `work` sets off, however deep in a page, is said in this language. One that was removed is English. */
export function inLanguage<Result>(code: string, work: () => Result): Result {
  return inForce.run(languages().get(code)?.catalogue, work);
}
