import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

/** What the commission says of its election, and how to reach it. */
export function About({ election: { description, contact } }: { election: ElectionView }): ReactNode {
  if (!description && !contact) return null;
  return (
    <Panel question="From the commission">
      {description && (
        <p className="whitespace-pre-line">
          <Name>{description}</Name>
        </p>
      )}
      {contact && (
        <p>
          <strong>Contact:</strong> <Name>{contact}</Name>
        </p>
      )}
    </Panel>
  );
}
