import type { ScoreCondition } from "@/lib/analysis/index.ts";
import { subtract } from "@/lib/ballots/fraction.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { parseRange } from "@/lib/ballots/scale.ts";
import { quoted } from "@/lib/ballots/wording.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { readFraction } from "@/lib/quality/read-fraction.ts";
import { t } from "@/lib/language/translate.ts";

type Election = Pick<ElectionView, "slug" | "candidates" | "summary">;
type Query = Record<string, string | string[] | undefined>;

export const TESTS = ["exactly", "at-least", "at-most", "blank"] as const;

export interface BallotSearch {
  readonly conditions: readonly ScoreCondition[];
  readonly order: "commonest" | "published";
}

/** As it stands in an address: "c3:at-least:7" or "c3:blank". */
export function conditionText({ candidates }: Election, condition: ScoreCondition): string {
  return [candidates[condition.candidate].id, condition.is, ...("score" in condition ? [condition.score] : [])].join(
    ":",
  );
}

function isOnScale(text: string, scale: Election["summary"]["scale"]): boolean {
  const { min, max } = parseRange(`${scale.min}..${scale.max}`);
  try {
    const score = readFraction(text, "");
    return subtract(score, min).n >= 0n && subtract(max, score).n >= 0n;
  } catch {
    return false;
  }
}

function readCondition({ candidates, summary: { scale } }: Election, text: string): ScoreCondition {
  const [id, is = "", ...rest] = text.split(":");
  const candidate = candidates.findIndex((one) => one.id === id);
  if (candidate < 0)
    throw new InputError(
      id ? t("voters.finder.noSuchCandidate", { id: quoted(id) }) : t("voters.finder.chooseCandidate"),
    );
  if (is === "blank") return { candidate, is };
  if (is !== "exactly" && is !== "at-least" && is !== "at-most")
    throw new InputError(t("voters.finder.noSuchCondition", { text: quoted(is) }));
  const score = rest.join(":").trim();
  const name = quoted(candidates[candidate].name);
  if (score === "") throw new InputError(t("voters.finder.enterScore", { name }));
  if (!isOnScale(score, scale)) {
    const values = { name, min: scale.min, max: scale.max, score: quoted(score) };
    throw new InputError(t("voters.finder.offScale", values));
  }
  return { candidate, is, score };
}

/** The conditions in `if`, and then the one that the form adds. Those that cannot be read go to `faults`. */
export function readSearch(election: Election, query: Query): BallotSearch & { faults: string[] } {
  const added =
    query.who === undefined ? [] : [[query.who, query.is, query.score].filter((part) => part !== undefined).join(":")];
  const conditions = new Map<string, ScoreCondition>();
  const faults: string[] = [];
  for (const text of [query.if ?? [], added].flat()) {
    try {
      const condition = readCondition(election, text);
      conditions.set(conditionText(election, condition), condition);
    } catch (error) {
      faults.push((error as InputError).message);
    }
  }
  return {
    conditions: [...conditions.values()],
    order: query.order === "published" ? "published" : "commonest",
    faults,
  };
}

export function ballotsPath(election: Election, { conditions, order }: BallotSearch, page = 1): string {
  const query = new URLSearchParams(conditions.map((condition) => ["if", conditionText(election, condition)]));
  if (order === "published") query.set("order", order);
  if (page > 1) query.set("page", String(page));
  return `/e/${election.slug}/ballots${query.size > 0 ? `?${query}` : ""}`;
}
