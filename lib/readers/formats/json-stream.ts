import { JSONParser, TokenType } from "@streamparser/json";
import type { z } from "zod";
import { InputError, isInputError } from "../../ballots/input-error.ts";
import { textChunks, type TextFile } from "../text/encoding.ts";
import { printable } from "../../ballots/wording.ts";
import { t } from "../../language/translate.ts";

const MOST_DEPTH = 64;

/** The built-in parser is many times faster, but needs the whole file in memory. */
const WHOLE_FILE_BYTES = 2 ** 24;

type Take = (value: unknown, key: string | number | undefined) => void;

/** Hands over each value at one of `paths`, which are of the form "$.Key" or "$.Key.*". */
export async function forEachJsonValue(file: TextFile, paths: string[], take: Take): Promise<void> {
  const whole = file.source.size <= WHOLE_FILE_BYTES ? await parseWhole(file) : null;
  if (!whole) return streamJson(file, paths, take);
  for (const [, key, each] of paths.map((path) => path.split("."))) {
    const value = whole[key];
    if (!each && value !== undefined) take(value, key);
    if (each && value instanceof Object) Object.values(value).forEach((item, index) => take(item, index));
  }
}

/** Null if the JSON is bad; the stream then says where. */
async function parseWhole(file: TextFile): Promise<Record<string, unknown> | null> {
  let text = "";
  for await (const chunk of textChunks(file)) text += chunk;
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    return null;
  }
}

async function streamJson(file: TextFile, paths: string[], take: Take): Promise<void> {
  const parser = new JSONParser({ paths, keepStack: false, stringBufferSize: 2 ** 16, separator: "" });
  let [depth, line, documents] = [0, 1, 0];
  let ourError: unknown;
  parser.onToken = ({ token }) => {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
      if (depth++ === 0 && documents++ > 0) throw new InputError(t("reader.json.secondDocument", { line }));
      if (depth > MOST_DEPTH) throw new InputError(t("reader.json.tooDeep", { line, limit: MOST_DEPTH }));
    } else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
      depth--;
    }
  };
  parser.onValue = ({ value, key }) => {
    try {
      take(value, key);
    } catch (error) {
      throw (ourError = error);
    }
  };

  for await (const chunk of textChunks(file)) {
    // A line at a time, since the parser's errors give no line.
    for (const text of chunk.split(/(?<=\n)/)) {
      try {
        parser.write(text);
      } catch (error) {
        if (error === ourError || isInputError(error)) throw error;
        throw new InputError(t("reader.json.invalid", { line }));
      }
      if (text.endsWith("\n")) line++;
    }
  }
  if (depth > 0) throw new InputError(t("reader.json.endsEarly", { line }));
}

type Part = "election" | "report" | "ballot" | "record";

/** `number` is that of a ballot or a record. */
export function parseShape<T>(schema: z.ZodType<T>, value: unknown, part: Part, number = 0): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [fault, ...others] = result.error.issues.slice(0, 10).map(({ path }) => {
    const found = path.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | null)?.[key], value);
    const field = printable(path.join(".") || "$");
    return t(found === undefined ? "reader.json.missingField" : "reader.json.wrongField", { field });
  });
  throw new InputError(t("reader.json.wrongShape", { part, number, fault }), others);
}
