import { DEFAULT_BLANK, type BlankPolicy, type RuleName, type RuleOptions } from "../quality/rules.ts";
import { ReadError, type ReadHelp } from "./read-error.ts";
import { t } from "../language/translate.ts";

/** A guess of the reader's that can change the winners under some rules only. It is asked once they are known. */
export interface Doubt {
  readonly under: readonly (RuleName | BlankPolicy)[];
  readonly message: string;
  readonly option: NonNullable<ReadHelp["option"]>;
}

export type DecidingRules = Pick<RuleOptions, "rule" | "blank">;

/** The first question that these rules raise. */
export function doubtUnder(
  doubts: readonly Doubt[] = [],
  { rule, blank = DEFAULT_BLANK }: DecidingRules,
): ReadError | null {
  const doubt = doubts.find(({ under }) => under.some((name) => name === rule || name === blank));
  return doubt ? new ReadError(doubt.message, [], { option: doubt.option }) : null;
}

export function askAboutDoubts(doubts: readonly Doubt[] | undefined, rules: DecidingRules): void {
  const question = doubtUnder(doubts, rules);
  if (question) throw question;
}

/** An empty ballot adds the same to every set's Q, unless its blanks are averaged. */
export function emptyBallotDoubt(finding: string, option: Doubt["option"] = "emptyRows"): Doubt {
  const message = t("reader.rows.blankBallots", { finding });
  return { under: ["average"], message, option };
}
