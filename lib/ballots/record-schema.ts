import * as z from "zod";

function withKeys<T>(record: T, change: (key: string) => string): T {
  if (record === null || typeof record !== "object" || Array.isArray(record)) return record;
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [change(key), value])) as T;
}

/** A record whose keys are users' text. `z.record` drops the key `__proto__`, so that one gets a dot while it is parsed. */
export function recordByName<Value>(key: z.ZodString, value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  const escaped = (given: unknown): unknown => withKeys(given, (name) => name.replace(/^__proto__\.*$/, "$&."));
  return z
    .preprocess(escaped, z.record(key, value))
    .overwrite((record) => withKeys(record, (name) => name.replace(/^(__proto__\.*)\.$/, "$1")));
}
