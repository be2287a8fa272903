import type { ReactNode } from "react";
import { moreSupporters, supporterInWords } from "@/components/candidates/support.ts";
import { plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import type { Margins } from "@/lib/analysis/margins/margins.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { CandidateName } from "./candidate-name.tsx";

/** Where another page has them all. */
const SHOWN = 3;

interface RunnersUpProps {
  election: CountView;
  /** The closest first. */
  losers: Margins["supportersNeeded"];
  /** What the supporters would do, such as "to win". */
  goal: string;
}

/** The losers who came closest, with the supporters that they lacked. */
export function RunnersUp({ election, losers, goal }: RunnersUpProps): ReactNode {
  const { slug, candidates } = election;
  if (losers.length === 0) return null;
  return (
    <Section title="The runners-up" lead={supporterInWords(election)}>
      <ol aria-label="Runners-up" className="border-t">
        {losers.slice(0, slug ? SHOWN : undefined).map(({ candidate, ...needed }) => (
          <li key={candidate} className="items-baseline justify-between gap-x-6 border-b py-2.5 sm:flex">
            <CandidateName election={election} candidate={candidate} className="min-w-0 font-bold" />
            <span className="block shrink-0">
              needed <strong>{moreSupporters(needed)}</strong> {goal}
            </span>
          </li>
        ))}
      </ol>
      {slug && (
        <p className="font-semibold">
          <Link href={`/e/${slug}/candidates`}>See all {plural(candidates.length, "candidate")}</Link>
        </p>
      )}
    </Section>
  );
}
