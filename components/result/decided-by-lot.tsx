import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { BestWithCandidate } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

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
  const lead = rich("result.tie.lead", {
    state: election.state,
    link: (text) => <Link href={`/e/${election.slug}/rules`}>{text}</Link>,
  });
  return (
    <Section title={t("result.tie.title")} lead={lead}>
      <ul aria-label={t("result.tie.listLabel")} className="border-t">
        {ties.slice(0, SHOWN).map(({ winnerSet, comeIn, makeWay }) => (
          <li key={winnerSet.join()} className="border-b py-2.5">
            {rich("result.tie.change", {
              comeIn: <NameList layout="inline" names={comeIn} />,
              makeWay: <NameList layout="inline" names={makeWay} />,
            })}
          </li>
        ))}
      </ul>
      {ties.length > SHOWN && (
        <p className="text-sm">
          <Link href={`/e/${election.slug}/candidates`}>
            {t("result.tie.moreLink", { count: ties.length - SHOWN })}
          </Link>
        </p>
      )}
    </Section>
  );
}
