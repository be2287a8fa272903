// Turns the core's codes into sentences, from a catalogue in messages/.
import { createTranslator } from "use-intl/core";
import english from "../../../messages/en.json" with { type: "json" };
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { CodedError, say, type Message, type Value } from "../message.ts";

/** The same shape, with a sentence in the place of each message. */
export type Worded<Coded> = Coded extends Message ? string : { [Key in keyof Coded]: Worded<Coded[Key]> };

const isMessage = (value: object): value is Message => "code" in value && "values" in value;

/** Makes the function that words a message, or every message within a report. */
export function wordsIn(locale: string, messages: object): <Coded>(coded: Coded) => Worded<Coded> {
  const translate = createTranslator<Record<string, Record<string, string>>, "verifier">({
    locale,
    messages: messages as Record<string, Record<string, string>>,
    namespace: "verifier",
  });
  function show(value: Value): string | number {
    if (typeof value !== "object") return typeof value === "boolean" ? String(value) : value;
    if (value instanceof Date)
      return value
        .toISOString()
        .replace("T", " ")
        .replace(/(\.000)?Z/, " UTC");
    if (isMessage(value)) {
      const shown = Object.entries(value.values).map(([name, inner]) => [name, show(inner)]);
      return translate(value.code, Object.fromEntries(shown));
    }
    return (
      value.map((item) => (typeof item === "string" ? quoted(item) : show(item))).join(", ") || show(say("nobody"))
    );
  }
  function word(coded: unknown): unknown {
    if (typeof coded !== "object" || coded === null) return coded;
    if (isMessage(coded)) return show(coded);
    if (Array.isArray(coded)) return coded.map(word);
    return Object.fromEntries(Object.entries(coded).map(([key, inner]) => [key, word(inner)]));
  }
  return <Coded>(coded: Coded) => word(coded) as Worded<Coded>;
}

export const inEnglish = wordsIn("en", english);

/** Why the solver stopped without a proof. */
export const stopReason = createTranslator({ locale: "en", messages: english, namespace: "solver.stopped" });

export function throwInEnglish(error: unknown): never {
  throw error instanceof CodedError ? new InputError(inEnglish(error.reason)) : error;
}

/** For a call into the core whose refusal people will read. */
export function withSentences<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throwInEnglish(error);
  }
}
