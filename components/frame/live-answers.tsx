import type { ReactNode } from "react";
import { KeepRefreshing } from "@/components/frame/keep-refreshing.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

/** Keeps answers up to date. A certified election announces nothing, though the worker may still be answering. */
export function LiveAnswers({ election, isPending }: { election: ElectionView; isPending: boolean }): ReactNode {
  const isOver = election.state === "certified" || election.state === "void";
  return isOver && isPending && <KeepRefreshing />;
}
