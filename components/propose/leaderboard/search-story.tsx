import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { prospectOf } from "@/lib/elections/views/prospect.ts";
import { RecordChart } from "./record-chart.tsx";

export async function SearchStory({
  election,
  children,
}: {
  election: ElectionView;
  children?: ReactNode;
}): Promise<ReactNode> {
  // The solver's own ceiling is then out of date, since the searches for each loser ruled out the rest.
  const isRuledOut = (await prospectOf(election)).verdict === "ruled-out";
  const ceiling = isRuledOut
    ? "Every rival of the record is ruled out, so there is no room for a better set."
    : "The solver lowers the ceiling as it rules sets out.";
  return (
    <Section
      title="The search for the best set"
      lead={`Quality measures how well a set represents all the voters. Each better set raises the record. ${ceiling}`}
    >
      <RecordChart election={election} hasCeiling={!isRuledOut} />
      {children}
    </Section>
  );
}
