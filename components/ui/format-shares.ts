import { roundShares } from "@/lib/analysis/electorate/shares.ts";
import { numberFormat } from "@/lib/language/formats.ts";

/** The parts of one whole as percentages that add up to 100. Only none reads as 0%, and only all as 100%. */
export function formatShares(parts: readonly number[], { decimals = 0 } = {}): string[] {
  const steps = 100 * 10 ** decimals;
  const filled = parts.filter((part) => part > 0).length;
  const format = numberFormat({ style: "percent", minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const percent = (count: number): string => format.format(count / steps);
  return roundShares(parts, steps).map((count, at) => {
    if (parts[at] === 0) return percent(0);
    if (count === 0) return `<${percent(1)}`;
    return count === steps && filled > 1 ? `>${percent(steps - 1)}` : percent(count);
  });
}
