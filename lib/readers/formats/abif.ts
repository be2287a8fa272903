// The Aggregated Ballot Information Format, after the grammar and the draft text in electorama/abif.
import { compareFractions } from "../../ballots/fraction.ts";
import { InputError } from "../../ballots/input-error.ts";
import { checkCandidateCount, checkNames, compareNames, tidyName } from "../../ballots/names.ts";
import type { ReadOptions } from "../read-options.ts";
import { mayBeRanks, ranksAreNotScores, readResult, type ReadResult } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { cellReader, parseNumber } from "../scores/cell.ts";
import { APPROVAL, settle } from "../scores/settle.ts";
import { CODE, isUsed, Tally } from "../scores/tally.ts";
import type { TextFile } from "../text/encoding.ts";
import { forEachLine } from "../text/lines.ts";
import { parseRange, type Range } from "../../ballots/scale.ts";
import { quoted } from "../../ballots/wording.ts";
import { t } from "../../language/translate.ts";

const TOKEN = String.raw`(?:\[([^\]]*)\]|"([^"]*)"|([^\s,=>/*:#[\]"]+))`;
const DECLARATION = new RegExp(String.raw`^(=?)\s*${TOKEN}\s*:\s*(?:\[([^\]]*)\]|"([^"]*)"|([^#]*))\s*(?:#.*)?$`);
/** A candidate, perhaps a score, and then a separator, a comment, the line's extra data or its end. */
const PREFERENCE = new RegExp(String.raw`\s*${TOKEN}\s*(?:[/*]\s*([^\s,=>:#]+)\s*)?([,=>]|#.*|:\s*\{.*|$)`, "y");

interface Preference {
  readonly token: string;
  readonly score: string | undefined;
  /** A ">" follows, so it is preferred to the next. */
  readonly isAhead: boolean;
}

type Line =
  | { readonly kind: "empty" | "metadata" | "key-value" }
  | { readonly kind: "declaration"; readonly token: string; readonly name: string }
  | { readonly kind: "ballot"; readonly count: number; readonly preferences: Preference[] };

interface Survey {
  readonly candidates: readonly string[];
  readonly candidateOfToken: ReadonlyMap<string, number>;
  readonly hasScores: boolean;
  /** A line prefers a higher number to a lower one, so the numbers are no ranks. */
  readonly prefersHigher: boolean;
  /** From `min_rating` and `max_rating`. */
  readonly declared: Range | undefined;
}

export async function readAbif(file: TextFile, options: ReadOptions): Promise<ReadResult> {
  const { candidates, candidateOfToken, hasScores, prefersHigher, declared } = await survey(file, options);
  const [tally, ledger, read] = [new Tally(candidates.length), new RowLedger(options), cellReader(options)];
  await forEachLine(file, (text, number) => {
    if (ledger.skipIfAsked(number)) return;
    const line = parseLine(text, number);
    if (line.kind === "empty") return ledger.skip("empty", number);
    if (line.kind !== "ballot") return void ledger.header++;
    if (line.count === 0) return ledger.skip("zero-count", number);
    tally.startSparse();
    for (const { token, score } of line.preferences) {
      const candidate = candidateOfToken.get(token) ?? 0;
      if (tally.isListed(candidate))
        tally.fault(number, () => t("reader.file.listsTwice", { line: number, name: quoted(token) }));
      else if (score !== undefined) tally.putCell(candidate, read(score), number, score);
      else if (hasScores) tally.fault(number, () => t("reader.abif.noScore", { line: number, name: quoted(token) }));
      else tally.put(candidate, CODE.yes, number);
    }
    tally.fillUnlisted(CODE.empty, number);
    tally.add(line.count);
    ledger.ballots++;
  });

  const settled = settle(tally, {
    candidates,
    options,
    ...(hasScores ? { declared } : { declared: APPROVAL, emptyCells: "lowest" }),
    rankSigns: prefersHigher ? undefined : { title: "", candidates: candidates.length },
    placeOf: (line, candidate) => t("reader.at.line", { line, what: quoted(candidates[candidate]) }),
  });
  const notices = hasScores ? [] : [t("reader.abif.approvals")];
  if (isUsed(tally.entries[CODE.empty])) {
    notices.push(t("reader.abif.unlisted", { meaning: settled.emptyCells }));
  }
  return readResult("abif", settled, ledger, { notices });
}

/** Declared candidates keep their order. The others are sorted, so that the order of lines changes nothing. */
async function survey(file: TextFile, options: ReadOptions): Promise<Survey> {
  const [declared, used, skipped] = [new Map<string, string>(), new Set<string>(), new Set(options.skipRows)];
  const ends = new Map([["min", "0"]]);
  let [hasScores, hasRanks, prefersHigher, section] = [false, false, false, ""];
  await forEachLine(file, (text, number) => {
    const line = skipped.has(number) ? null : parseLine(text, number);
    section = /^@(\w*)/.exec(text)?.[1].toLowerCase() ?? section;
    if (line && line.kind !== "ballot" && !text.startsWith("#")) {
      for (const [, end, value] of text.matchAll(/\b(min|max)_rating"?\s*:\s*"?(-?\d+(?:\.\d+)?)/g))
        ends.set(end, value);
    }
    if (line?.kind === "declaration") {
      // Other sections, such as @divisions, declare things that are no candidates.
      if (!/^(choices?|candidates?|options?|)$/.test(section)) return;
      if (declared.has(line.token))
        throw new InputError(t("reader.abif.declaredAgain", { line: number, name: quoted(line.token) }));
      declared.set(line.token, line.name);
    } else if (line?.kind === "key-value" && used.size > 0) {
      // Among the ballots, it is one with a mistyped count.
      throw unreadable(number);
    } else if (line?.kind === "ballot") {
      for (const { token } of line.preferences) used.add(token);
      hasScores ||= line.preferences.some(({ score }) => score !== undefined);
      hasRanks ||= line.preferences.some(({ isAhead }) => isAhead);
      const leads = leadsOf(line.preferences);
      if (leads.some((lead) => lead < 0) && !options.notRanks)
        throw mayBeRanks(t("reader.ranks.prefersLower", { line: number }));
      prefersHigher ||= leads.some((lead) => lead > 0);
    }
    checkCandidateCount(Math.max(declared.size, Math.ceil(used.size / 2)));
  });
  if (hasRanks && !hasScores) throw ranksAreNotScores("format", "ABIF");

  const names = [...declared.values()];
  const undeclared = [...used].filter((token) => !declared.has(token) && !names.includes(token));
  const candidates = [...names, ...undeclared.sort(compareNames)];
  checkNames(candidates);
  const tokens = [...candidates.entries(), ...[...declared.keys()].entries()];
  const candidateOfToken = new Map(tokens.map(([index, token]) => [token, index]));
  const isRange = Number(ends.get("max")) > Number(ends.get("min"));
  return {
    candidates,
    candidateOfToken,
    hasScores,
    prefersHigher,
    declared: isRange ? parseRange(`${ends.get("min")}..${ends.get("max")}`) : undefined,
  };
}

/** For each ">" between two numbers, how the first compares with the second. */
function leadsOf(preferences: readonly Preference[]): number[] {
  return preferences.flatMap(({ isAhead, score = "" }, at) => {
    const [own, next] = isAhead ? [parseNumber(score), parseNumber(preferences[at + 1].score ?? "")] : [];
    return own && next ? compareFractions(own, next) : [];
  });
}

function parseLine(text: string, number: number): Line {
  if (text === "") return { kind: "empty" };
  if (/^(#|\{|@|ABIF\b)/.test(text)) return { kind: "metadata" };
  const ballot = /^(\d+)\s*[:*]\s*/.exec(text);
  if (ballot) return parseBallot(Number(ballot[1]), text.slice(ballot[0].length), number);
  const [, sign, ...parts] = (!/^-?\d/.test(text) && text.length < 5_000 && DECLARATION.exec(text)) || [];
  if (sign === undefined) throw unreadable(number);
  const [left, right] = [parts.slice(0, 3), parts.slice(3)].map((forms) =>
    tidyName(forms.find((form) => form !== undefined) ?? ""),
  );
  // Early drafts wrote "[Full name]: token", and metadata as "key: value".
  if (sign === "" && parts[0] !== undefined) return { kind: "declaration", token: right, name: left };
  if (sign === "=" || parts[3] !== undefined) return { kind: "declaration", token: left, name: right };
  return { kind: "key-value" };
}

function parseBallot(count: number, list: string, number: number): Line {
  const preferences: Preference[] = [];
  PREFERENCE.lastIndex = 0;
  for (let goesOn = list !== "" && !list.startsWith("#"); goesOn;) {
    const match = PREFERENCE.exec(list);
    if (!match) throw unreadable(number);
    const [, bracketed, inQuotes, bare, score, after] = match;
    preferences.push({ token: tidyName(bracketed ?? inQuotes ?? bare), score, isAhead: after === ">" });
    goesOn = /^[,=>]$/.test(after);
  }
  return { kind: "ballot", count, preferences };
}

function unreadable(number: number): InputError {
  return new InputError(t("reader.abif.malformed", { line: number, example: '"27: Ada/5, [Ben Okri]/2"' }));
}
