"use client";

import type { ReactNode } from "react";
import { formatClocks } from "@/lib/language/times.ts";
import { t } from "@/lib/language/translate.ts";
import { useHydrated } from "./use-hydrated.ts";

/** The same moment on the reader's clock, if that clock reads differently from the one in `zone`. */
export function ReaderTime({ at, zone }: { at: string; zone: string }): ReactNode {
  if (!useHydrated()) return null;
  const readerZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (formatClocks(at, readerZone, "short") === formatClocks(at, zone, "short")) return null;
  return (
    <span className="mt-1 block text-sm font-normal text-muted">
      {t("time.whereYouAre", { time: formatClocks(at, readerZone, "long") })}
    </span>
  );
}
