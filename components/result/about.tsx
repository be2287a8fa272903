import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

/** What the commission says of its election, and how to reach it. */
export function About({ election: { description, contact } }: { election: ElectionView }): ReactNode {
  if (!description && !contact) return null;
  return (
    <Panel question={t("result.about.title")}>
      {description && (
        <p className="whitespace-pre-line">
          <Name>{description}</Name>
        </p>
      )}
      {contact && <p>{rich("result.about.contact", { contact: <Name>{contact}</Name> })}</p>}
    </Panel>
  );
}
