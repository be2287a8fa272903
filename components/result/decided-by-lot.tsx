import type { ReactNode } from "react";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import type { BestWithCandidate } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

const SHOWN = 5;

/** Without it, an exact tie would read as a win on merit. */
export function DecidedByLot({
  election,
  ties,
}: {
  election: ElectionView;
  ties: readonly BestWithCandidate[];
}): ReactNode {
  if (ties.length === 0) return null;
  const lead = (
    <>
      These changes to {RECORD_WORDS[election.state].set} would give exactly the same quality. Equal sets are ranked by{" "}
      <Link href={`/e/${election.slug}/rules`}>the lot</Link>, an order of the candidates that is part of the rules.
    </>
  );
  return (
    <Section title="A tie, settled by lot" lead={lead}>
      <ul aria-label="Tied sets" className="border-t">
        {ties.slice(0, SHOWN).map(({ winnerSet, comeIn, makeWay }) => (
          <li key={winnerSet.join()} className="border-b py-2.5">
            <strong>
              <NameList layout="inline" names={comeIn} />
            </strong>{" "}
            in place of{" "}
            <strong>
              <NameList layout="inline" names={makeWay} />
            </strong>
          </li>
        ))}
      </ul>
      {ties.length > SHOWN && (
        <p className="text-sm">
          <Link href={`/e/${election.slug}/candidates`}>
            See {plural(ties.length - SHOWN, "more tied set")} among the candidates
          </Link>
        </p>
      )}
    </Section>
  );
}
