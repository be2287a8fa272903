import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";

/** Only the site's own entries get a badge. A display name is always quoted and marked as a visitor's. */
export function Submitter({ submission }: { submission: SubmissionView }): ReactNode {
  const { source, name, nameHidden } = submission;
  if (source === "solver") return <Tag tone="info">{t("submission.sender.solver")}</Tag>;
  if (source === "publication") return <Tag>{t("submission.sender.openingSet")}</Tag>;
  if (name === null)
    return (
      <span className="text-muted">{nameHidden ? t("submission.sender.hidden") : t("submission.sender.visitor")}</span>
    );
  return (
    <span>
      {rich("submission.sender.named", {
        name: <Name>{name}</Name>,
        quiet: (text) => <span className="text-muted">{text}</span>,
      })}
    </span>
  );
}
