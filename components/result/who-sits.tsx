import { Fragment, type ReactNode } from "react";
import { plural } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameLink, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { RelaxedQuotas } from "./relaxed-quotas.tsx";

/** A line for each: who left, why, and how far the count for their seat has come. */
export function Vacancies({ vacancies }: Pick<ElectionView, "vacancies">): ReactNode {
  return vacancies.map(({ slug, state, leaving, incoming, reason, relaxation }) => (
    <Fragment key={slug}>
      <p className="text-sm print:text-[9pt]">
        <NameList layout="inline" names={leaving} /> left: “<Name>{reason}</Name>”{" "}
        <Link href={`/e/${slug}`}>A new count of the same ballots</Link> {state === "open" && "is under way."}
        {state === "closed" && "awaits signatures."}
        {state === "certified" && (
          <>
            seated <NameList layout="inline" names={incoming} />.
          </>
        )}
      </p>
      <RelaxedQuotas relaxation={relaxation} />
    </Fragment>
  ));
}

/** After a vacancy the winners of one count are no longer the members. It shows on every election of the chain. */
export function WhoSits({ election: { fills, vacancies, sitting, vacant } }: { election: ElectionView }): ReactNode {
  if (!fills && vacancies.length === 0) return null;
  return (
    <Notice title={sitting && "Who sits now"} className="mb-5 text-sm sm:mb-8">
      {sitting && (
        <p className="font-semibold">
          <NameList layout="inline" names={sitting} />
          {sitting.length > 0 && ". "}
          {vacant > 0 && `${plural(vacant, "seat is", "seats are")} being filled.`}
        </p>
      )}
      {fills && (
        <p>
          This count fills the place of <NameList layout="inline" names={fills.leaving} />, on the ballots of{" "}
          <NameLink href={`/e/${fills.slug}`}>{fills.title}</NameLink>: “<Name>{fills.reason}</Name>”
          {fills.unavailable.length > 0 && (
            <>
              {" "}
              No longer available: <NameList layout="inline" names={fills.unavailable} />.
            </>
          )}
        </p>
      )}
      <Vacancies vacancies={vacancies} />
    </Notice>
  );
}
