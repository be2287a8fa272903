// Turns the core's codes into sentences, in the language in force.
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { formatter, listFormat } from "../../language/formats.ts";
import { t, translator } from "../../language/translate.ts";
import { CodedError, type Message, type Value } from "../message.ts";

/** The same shape, with a sentence in the place of each message. */
export type Worded<Coded> = Coded extends Message ? string : { [Key in keyof Coded]: Worded<Coded[Key]> };

const isMessage = (value: object): value is Message => "code" in value && "values" in value;

/** With its milliseconds, if it has any: they can decide what was late. */
function showTime(time: Date): string {
  return formatter<Intl.DateTimeFormatOptions, Intl.DateTimeFormat>(Intl.DateTimeFormat, {
    ...{ day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", second: "2-digit" },
    ...{ timeZone: "UTC", timeZoneName: "short" },
    ...(time.getUTCMilliseconds() > 0 && { fractionalSecondDigits: 3 }),
  }).format(time);
}

function show(value: Value): string | number {
  if (typeof value !== "object") return typeof value === "boolean" ? String(value) : value;
  if (value instanceof Date) return showTime(value);
  if (isMessage(value)) {
    const shown = Object.entries(value.values).map(([name, inner]) => [name, show(inner)]);
    return translator()(`verifier.${value.code}`, Object.fromEntries(shown));
  }
  const items = value.map((item) => (typeof item === "string" ? quoted(item) : String(show(item))));
  return items.length > 0 ? listFormat().format(items) : t("verifier.nobody");
}

function word(coded: unknown): unknown {
  if (typeof coded !== "object" || coded === null) return coded;
  if (isMessage(coded)) return show(coded);
  if (Array.isArray(coded)) return coded.map(word);
  return Object.fromEntries(Object.entries(coded).map(([key, inner]) => [key, word(inner)]));
}

/** Words a message, or every message within a report. */
export function inWords<Coded>(coded: Coded): Worded<Coded> {
  return word(coded) as Worded<Coded>;
}

export function throwInWords(error: unknown): never {
  throw error instanceof CodedError ? new InputError(inWords(error.reason)) : error;
}

/** For a call into the core whose refusal people will read. */
export function withSentences<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throwInWords(error);
  }
}
