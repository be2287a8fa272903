const formats = new Map<string, Intl.NumberFormat>();

/** Making a formatter costs far more than using one. */
export function numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = JSON.stringify(options);
  let format = formats.get(key);
  if (!format) formats.set(key, (format = new Intl.NumberFormat("en", { signDisplay: "negative", ...options })));
  return format;
}

export function withMinusSign(text: string): string {
  return text.replace("-", "−");
}

export function formatCount(count: number | bigint): string {
  return numberFormat({ maximumFractionDigits: 0 }).format(count);
}

export function formatNumber(value: number, decimals = 2): string {
  return withMinusSign(
    numberFormat({ minimumFractionDigits: decimals, maximumFractionDigits: decimals }).format(value),
  );
}

/** A share in [0, 1]. Only none reads as 0%, and only all as 100%. */
export function formatPercent(share: number, decimals = 0): string {
  const step = 10 ** -decimals;
  const percent = share * 100;
  if (percent > 0 && percent < step) return `<${formatNumber(step, decimals)}%`;
  if (percent < 100 && percent > 100 - step) return `>${formatNumber(100 - step, decimals)}%`;
  return `${formatNumber(percent, decimals)}%`;
}

/** "1 seat", "1,200 voters". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

const ORDINAL_RULES = new Intl.PluralRules("en", { type: "ordinal" });
const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

export function ordinal(rank: number): string {
  return `${formatCount(rank)}${ORDINAL_ENDINGS[ORDINAL_RULES.select(rank)] ?? "th"}`;
}
