import type { ReactNode } from "react";
import { formatCount, formatPercent, plural } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import type { ContestView } from "@/lib/announcements/view.ts";
import { ballotsNeeded } from "@/lib/audit/turnout.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

type Turnout = NonNullable<ContestView["turnout"]>;

/** The four figures, each as a sentence, and whether they meet the quorum. */
export function turnoutInWords({ eligible, cast, blank, spoilt }: Turnout, quorum: ContestView["quorum"]): string {
  const needed = ballotsNeeded(quorum, eligible);
  const sentences = [
    eligible !== null && `Eligible: ${formatCount(eligible)}.`,
    `Cast: ${formatCount(cast)}.`,
    blank !== undefined && `Blank: ${formatCount(blank)}.`,
    `Spoilt: ${formatCount(spoilt)}.`,
    quorum !== undefined && cast >= needed && `The quorum of ${plural(needed, "ballot")} was met.`,
    cast < needed &&
      `The quorum of ${plural(needed, "ballot")} was not met, so nobody is seated and no ballots are published.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function TurnoutPanel({ election: { slug, manifest } }: { election: ElectionView }): ReactNode {
  const { turnout, quorum, inputs } = manifest;
  if (!turnout) return null;
  const { cast, eligible } = turnout;
  return (
    <Panel
      question="How many voted?"
      answer={eligible ? `${formatCount(cast)} (${formatPercent(cast / eligible)})` : formatCount(cast)}
    >
      <p>{turnoutInWords(turnout, quorum)}</p>
      {inputs?.leftOut.some(({ name }) => name !== null) && (
        <p className="font-semibold">Some votes were for names that are not candidates, and are not counted.</p>
      )}
      <p>
        <Link href={`/e/${slug}/rules#inputs`}>See what went into the count</Link>
      </p>
    </Panel>
  );
}
