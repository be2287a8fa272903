// The language in force. A server has one for each request, and a browser one for the page. Anything else speaks English.
// In a browser this is empty: a script brings the page's own language.
import english from "#english" with { type: "json" };
import type English from "../../messages/en.json";

/** One file of messages/. */
export type Catalogue = typeof English;

/** On the global object, since each bundle has its own copy of this module. */
const holder = globalThis as { winnersetCatalogue?: () => Catalogue | undefined };

export function catalogue(): Catalogue {
  return holder.winnersetCatalogue?.() ?? (english as Catalogue);
}

export function setCatalogueSource(source: () => Catalogue | undefined): void {
  holder.winnersetCatalogue = source;
}

/** The reader's messages are a sixth of all, and only a page that reads a file needs them. */
export function withoutReader(whole: Catalogue): Partial<Catalogue> {
  return Object.fromEntries(Object.entries(whole).filter(([group]) => group !== "reader"));
}

/** `code` is its file's name, and `locale` is for Intl. */
export function language(): Catalogue["language"] {
  return catalogue().language;
}
