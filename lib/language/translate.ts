import { createTranslator } from "use-intl/core";
import { catalogue, type Catalogue } from "./catalogue.ts";

type PathsIn<Group> = {
  [Key in keyof Group & string]: Group[Key] extends string ? Key : `${Key}.${PathsIn<Group[Key]>}`;
}[keyof Group & string];

export type MessageKey = PathsIn<Catalogue>;

interface Translator {
  (key: string, values?: Readonly<Record<string, string | number>>): string;
  rich(key: string, values: Readonly<Record<string, unknown>>): unknown;
}

const translators = new WeakMap<Catalogue, Translator>();

/** Right to left, a name or a number could else reorder the words around it. */
export function isolatePlaceholders(messages: Catalogue): Catalogue {
  if (messages.language.direction !== "rtl") return messages;
  const isolated = JSON.stringify(messages).replace(/\{[a-z]\w*\}/g, "\u2068$&\u2069");
  // A message of placeholders alone, such as a time and its zone, would read left to right inside another.
  return JSON.parse(isolated.replaceAll(':"\u2068', ':"\u200f\u2068')) as Catalogue;
}

export function translator(): Translator {
  const messages = catalogue();
  const known = translators.get(messages);
  if (known) return known;
  const made = createTranslator({
    locale: messages.language.locale,
    messages: isolatePlaceholders(messages),
    onError(error) {
      throw error;
    },
  }) as unknown as Translator;
  translators.set(messages, made);
  return made;
}

/** A whole sentence, in the language in force. Never call it as a module loads: that would fix the language for good. */
export function t(key: MessageKey, values?: Readonly<Record<string, string | number>>): string {
  return translator()(key, values);
}
