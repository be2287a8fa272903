import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import { t } from "@/lib/language/translate.ts";
import { KeepRefreshing } from "./keep-refreshing.tsx";

/** Stands in for figures that a large election's ballots have yet to give. */
export function WorkingOnIt(): ReactNode {
  return (
    <Notice tone="neutral" className="text-sm">
      <p>{t("frame.workingOnIt")}</p>
      <KeepRefreshing />
    </Notice>
  );
}
