import { numberFormat, withMinusSign } from "@/lib/language/formats.ts";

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
  const step = 10 ** -(decimals + 2);
  const format = numberFormat({ style: "percent", minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  if (share > 0 && share < step) return `<${format.format(step)}`;
  if (share < 1 && share > 1 - step) return `>${format.format(1 - step)}`;
  return withMinusSign(format.format(share));
}
