import { t } from "@/lib/language/translate.ts";

const CODES = ["unreachable", "tooFast", "busy", "noSolver"] as const;

/** `cause` is a code, or the English message of an error that nobody foresaw. */
export function troubleInWords(cause: string): string {
  const code = CODES.find((known) => known === cause);
  return code ? t(`builder.trouble.${code}`) : t("builder.trouble.other", { cause });
}
