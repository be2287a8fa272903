import { canonicalJson } from "../encoding.ts";
import { namesIn, type ManifestFields } from "../manifest.ts";
import { say, type Message, type Value } from "../message.ts";

/** A manifest that is built again would have the latest version and a new nonce. */
const INCIDENTAL = ["format", "version", "nonce"];

/** Null for a value too long for a sentence. */
function shown(manifest: ManifestFields, field: keyof ManifestFields): Value | null {
  if (field === "require" || field === "exclude") return namesIn(manifest, manifest[field]);
  const value = manifest[field];
  return typeof value === "number" ? value : typeof value === "string" ? [value] : null;
}

/** One for each field in which they differ. */
export function differences(actual: ManifestFields, expected: ManifestFields): Message[] {
  return (Object.keys({ ...expected, ...actual }) as (keyof ManifestFields)[])
    .filter((field) => !INCIDENTAL.includes(field))
    .filter((field) => canonicalJson(actual[field] ?? null) !== canonicalJson(expected[field] ?? null))
    .map((name) => {
      const [field, is, due] = [say(`fields.${name}`), shown(actual, name), shown(expected, name)];
      return is === null || due === null ? field : say("difference", { field, is, due });
    });
}
