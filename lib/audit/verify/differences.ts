import { listed, quoted } from "../../ballots/wording.ts";
import { canonicalJson } from "../encoding.ts";
import { namesIn, type Manifest } from "../manifest.ts";

const LABELS: Partial<Record<keyof Manifest, string>> = {
  title: "the title",
  commission: "the commission",
  candidates: "the candidates",
  scale: "the scale",
  voters: "the number of ballots",
  ballotsSha256: "the ballots",
  seats: "the number of seats",
  rule: "the rule",
  delta: "Δ",
  weights: "the weights",
  blank: "what a blank counts as",
  require: "the required candidates",
  exclude: "the excluded candidates",
  groups: "the candidates' groups",
  quotas: "the quotas",
  lot: "the lot",
  lotSeed: "the lot's seed",
  signaturesRequired: "the number of signatures required",
  signers: "the signers",
  siteKey: "the site's key",
  announcement: "what it says of the announcement and its amendments",
  vacancy: "what it says of the vacancy",
};

/** Null for a value too long for a sentence. */
function shown(manifest: Manifest, field: keyof Manifest): string | null {
  if (field === "require" || field === "exclude") {
    return listed(namesIn(manifest, manifest[field]).map((name) => quoted(name))) || "nobody";
  }
  const value = manifest[field];
  return typeof value === "number" ? String(value) : typeof value === "string" ? quoted(value) : null;
}

/** A manifest that is built again has the latest version and a new nonce. */
const INCIDENTAL = ["version", "nonce"];

/** A phrase for each field in which they differ, such as `the number of seats: 3, not 2`. */
export function differences(actual: Manifest, expected: Manifest): string[] {
  return (Object.keys({ ...expected, ...actual }) as (keyof Manifest)[])
    .filter((field) => !INCIDENTAL.includes(field))
    .filter((field) => canonicalJson(actual[field] ?? null) !== canonicalJson(expected[field] ?? null))
    .map((field) => {
      const [is, was] = [shown(actual, field), shown(expected, field)];
      return `${LABELS[field] ?? `its ${field}`}${is === null || was === null ? "" : `: ${is}, not ${was}`}`;
    });
}
