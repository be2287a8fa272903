import type { ReactNode } from "react";
import { moreSupporters, supporterInWords } from "@/components/candidates/support.ts";
import { candidatePath } from "@/components/frame/links.ts";
import { plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { closestLosers, type Prospect } from "@/lib/elections/views/prospect.ts";
import { supportersGoal } from "./prospect-words.ts";

const SHOWN = 3;

/** The losers who came closest, with the supporters that they lacked. */
export function RunnersUp({ election, prospect }: { election: ElectionView; prospect: Prospect }): ReactNode {
  const { slug, candidates } = election;
  const closest = closestLosers(election, prospect).slice(0, SHOWN);
  if (closest.length === 0) return null;
  return (
    <Section title="The runners-up" lead={supporterInWords(election)}>
      <ol aria-label="Runners-up" className="border-t">
        {closest.map(({ candidate, ...needed }) => (
          <li key={candidate} className="items-baseline justify-between gap-x-6 border-b py-2.5 sm:flex">
            <Link href={candidatePath(election, candidate)} className="min-w-0 font-bold">
              <Name>{candidates[candidate].name}</Name>
            </Link>
            <span className="block shrink-0">
              needed <strong>{moreSupporters(needed)}</strong> {supportersGoal(election, prospect)}
            </span>
          </li>
        ))}
      </ol>
      <p className="font-semibold">
        <Link href={`/e/${slug}/candidates`}>See all {plural(candidates.length, "candidate")}</Link>
      </p>
    </Section>
  );
}
