import type { Arithmetic } from "@/lib/analysis/index.ts";
import { t } from "@/lib/language/translate.ts";
import type { SignedRules } from "@/lib/quality/describe-rules.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

export interface ArithmeticInWords extends Omit<Arithmetic, "columns"> {
  readonly columns: readonly string[];
  /** How to turn a ballot's cells into the scores of the table. */
  readonly preparation: string;
  readonly explanation: string;
}

export function arithmeticInWords(
  arithmetic: Arithmetic,
  { rule, scale }: Pick<SignedRules, "rule" | "scale">,
): ArithmeticInWords {
  const { columns, rows, rarerTotals, blanks } = arithmetic;
  const rest = (count: number): string[] =>
    rows[rows.length - 1].with(0, t("submission.arithmetic.rarerTotals", { count }));
  return {
    ...arithmetic,
    columns: columns.map((column) => t(`submission.arithmetic.columns.${column}`)),
    rows: rarerTotals ? rows.with(-1, rest(rarerTotals)) : rows,
    preparation: t("submission.arithmetic.preparation", {
      min: withMinusSign(scale.min),
      max: withMinusSign(scale.max),
      blank: blanks.length > 0 ? "average" : "lowest",
    }),
    explanation: t(`submission.arithmetic.steps.${rule}`),
  };
}
