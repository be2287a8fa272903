import { Fragment, type ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameLink, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { RelaxedQuotas } from "./relaxed-quotas.tsx";

/** A line for each: who left, why, and how far the count for their seat has come. */
export function Vacancies({ vacancies }: Pick<ElectionView, "vacancies">): ReactNode {
  return vacancies.map(({ slug, state, leaving, incoming, reason, relaxation }) => (
    <Fragment key={slug}>
      <p className="text-sm print:text-[9pt]">
        {rich("result.vacancy.left", {
          names: <NameList layout="inline" names={leaving} />,
          count: leaving.length,
          reason: <Name>{reason}</Name>,
        })}{" "}
        {rich("result.vacancy.newCount", {
          state,
          link: (text) => <Link href={`/e/${slug}`}>{text}</Link>,
          names: <NameList layout="inline" names={incoming} />,
        })}
      </p>
      <RelaxedQuotas relaxation={relaxation} />
    </Fragment>
  ));
}

/** After a vacancy the winners of one count are no longer the members. It shows on every election of the chain. */
export function WhoSits({ election: { fills, vacancies, sitting, vacant } }: { election: ElectionView }): ReactNode {
  if (!fills && vacancies.length === 0) return null;
  return (
    <Notice title={sitting && t("result.vacancy.title")} className="mb-5 text-sm sm:mb-8">
      {sitting && (
        <p className="font-semibold">
          <NameList layout="inline" names={sitting} />
          {sitting.length > 0 && ". "}
          {vacant > 0 && t("result.vacancy.beingFilled", { count: vacant })}
        </p>
      )}
      {fills && (
        <p>
          {rich("result.vacancy.fills", {
            names: <NameList layout="inline" names={fills.leaving} />,
            title: <NameLink href={`/e/${fills.slug}`}>{fills.title}</NameLink>,
            reason: <Name>{fills.reason}</Name>,
          })}
          {fills.unavailable.length > 0 && (
            <>
              {" "}
              {rich("result.vacancy.unavailable", { names: <NameList layout="inline" names={fills.unavailable} /> })}
            </>
          )}
        </p>
      )}
      <Vacancies vacancies={vacancies} />
    </Notice>
  );
}
