import { numberFormat } from "@/lib/language/formats.ts";

export function formatMegabytes(bytes: number): string {
  return numberFormat({ style: "unit", unit: "megabyte", maximumSignificantDigits: 2 }).format(bytes / 1e6);
}
