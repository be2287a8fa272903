import type { ReactNode } from "react";
import { plural } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameLink, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { Candidate } from "@/lib/elections/election.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

function Names({ of }: { of: readonly Candidate[] }): ReactNode {
  return <NameList layout="inline" names={of.map(({ name }) => name)} />;
}

/** A line for each: who left, why, and how far the count for their seat has come. */
export function Vacancies({ vacancies }: Pick<ElectionView, "vacancies">): ReactNode {
  return vacancies.map(({ slug, state, leaving, incoming, reason }) => (
    <p key={slug} className="text-sm">
      <Names of={leaving} /> left: “<Name>{reason}</Name>”{" "}
      <Link href={`/e/${slug}`}>A new count of the same ballots</Link> {state === "open" && "is under way."}
      {state === "closed" && "awaits signatures."}
      {state === "certified" && (
        <>
          seated <Names of={incoming} />.
        </>
      )}
    </p>
  ));
}

/** After a vacancy the winners of one count are no longer the members. It shows on every election of the chain. */
export function WhoSits({ election: { fills, vacancies, sitting, rules } }: { election: ElectionView }): ReactNode {
  if (!fills && vacancies.length === 0) return null;
  const empty = sitting ? rules.seats - sitting.length : 0;
  return (
    <Notice title={sitting && "Who sits now"} className="mb-5 text-sm sm:mb-8">
      {sitting && (
        <p className="font-semibold">
          <Names of={sitting} />
          {sitting.length > 0 && ". "}
          {empty > 0 && `${plural(empty, "seat is", "seats are")} being filled.`}
        </p>
      )}
      {fills && (
        <p>
          This count fills the place of <Names of={fills.leaving} />, on the ballots of{" "}
          <NameLink href={`/e/${fills.slug}`}>{fills.title}</NameLink>: “<Name>{fills.reason}</Name>”
          {fills.unavailable.length > 0 && (
            <>
              {" "}
              No longer available: <Names of={fills.unavailable} />.
            </>
          )}
        </p>
      )}
      <Vacancies vacancies={vacancies} />
    </Notice>
  );
}
