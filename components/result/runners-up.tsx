import type { ReactNode } from "react";
import { rangeKind, supporterInWords } from "@/components/candidates/support.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { Margins } from "@/lib/analysis/margins/margins.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { t } from "@/lib/language/translate.ts";
import { CandidateName } from "./candidate-name.tsx";
import type { Goal } from "./prospect-words.ts";

/** Where another page has them all. */
const SHOWN = 3;

interface RunnersUpProps {
  election: CountView;
  /** The closest first. */
  losers: Margins["supportersNeeded"];
  goal: Goal;
}

/** The losers who came closest, with the supporters that they lacked. */
export function RunnersUp({ election, losers, goal }: RunnersUpProps): ReactNode {
  const { slug, candidates } = election;
  if (losers.length === 0) return null;
  return (
    <Section title={t("result.runnersUp.title")} lead={supporterInWords(election)}>
      <ol aria-label={t("result.runnersUp.listLabel")} className="border-t">
        {losers.slice(0, slug ? SHOWN : undefined).map(({ candidate, ...needed }) => (
          <li key={candidate} className="items-baseline justify-between gap-x-6 border-b py-2.5 sm:flex">
            <CandidateName election={election} candidate={candidate} className="min-w-0 font-bold" />
            <span className="block sm:text-end">
              {rich(`result.runnersUp.needed.${rangeKind(needed)}`, { ...needed, goal })}
            </span>
          </li>
        ))}
      </ol>
      {slug && (
        <p className="font-semibold">
          <Link href={`/e/${slug}/candidates`}>{t("result.runnersUp.allLink", { count: candidates.length })}</Link>
        </p>
      )}
    </Section>
  );
}
