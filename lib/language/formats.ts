// Numbers and lists in the language in force.
import { language } from "./catalogue.ts";

const formats = new Map<string, unknown>();

/** Making a formatter costs far more than using one. */
export function formatter<Options, Format>(
  Kind: new (locale: string, options: Options) => Format,
  options: Options,
): Format {
  const { locale } = language();
  const key = `${Kind.name} ${locale} ${JSON.stringify(options)}`;
  if (!formats.has(key)) formats.set(key, new Kind(locale, options));
  return formats.get(key) as Format;
}

export function numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return formatter<Intl.NumberFormatOptions, Intl.NumberFormat>(Intl.NumberFormat, {
    signDisplay: "negative",
    ...options,
  });
}

/** "Ada, Ben and Cleo". */
export function listFormat(type: Intl.ListFormatType = "conjunction"): Omit<Intl.ListFormat, "resolvedOptions"> {
  const list = formatter<Intl.ListFormatOptions, Intl.ListFormat>(Intl.ListFormat, { type });
  if (language().direction !== "rtl") return list;
  // Else a first name in Latin letters would turn the whole list around.
  return {
    format: (items) => list.format([...items].map((item) => `\u200f\u2068${item}\u2069`)),
    formatToParts: (items) => list.formatToParts(items),
  };
}

export function withMinusSign(text: string): string {
  return text.replace("-", "−");
}

/** Those that apply, as one paragraph. */
export function sentences(...all: (string | false | null | undefined)[]): string {
  return all.filter(Boolean).join(" ");
}
