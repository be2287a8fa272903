import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";

/** Only the site's own entries get a badge. A display name is always quoted and marked as a visitor's. */
export function Submitter({ submission }: { submission: SubmissionView }): ReactNode {
  const { source, name, nameHidden } = submission;
  if (source === "solver") return <Tag tone="info">The solver</Tag>;
  if (source === "publication") return <Tag>Opening set</Tag>;
  if (name === null) return <span className="text-muted">{nameHidden ? "Visitor (name hidden)" : "Visitor"}</span>;
  return (
    <span>
      <span className="text-muted">Visitor</span> “<Name>{name}</Name>”
    </span>
  );
}
