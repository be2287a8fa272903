import type { ReactNode } from "react";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { turnoutInWords } from "@/components/result/turnout.tsx";
import { Vacancies } from "@/components/result/who-sits.tsx";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ContestView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { Resignations } from "./amendments.tsx";
import { standingNames, unopposedInWords, winnersLabel } from "./wording.ts";

const NAMES_SHOWN = 24;

interface ContestResultProps {
  contest: ContestView;
  zone: string;
  /** The page names it once for all. */
  omitsDeadline?: boolean;
}

/** Its winners so far, or else its candidates, and what is to come. */
export function ContestResult({ contest, zone, omitsDeadline }: ContestResultProps): ReactNode {
  const { state, winners, sitting, vacancies, election } = contest;
  if (state === "inquorate" && contest.turnout) return <p>{turnoutInWords(contest.turnout, contest.quorum)}</p>;
  if (!winners) {
    return (
      <>
        <p>
          <span className="text-muted">{t("announcement.standingLabel")}: </span>
          <NameList names={standingNames(contest)} layout="inline" limit={NAMES_SHOWN} />
        </p>
        <RelaxedQuotas relaxation={contest.relaxation} />
        {election && (
          <p className="text-sm text-muted">
            {rich("announcement.voidCount", { link: (text) => <Link href={`/e/${election.slug}`}>{text}</Link> })}
          </p>
        )}
      </>
    );
  }
  const members = sitting ?? winners;
  return (
    <>
      {members.length > 0 && (
        <p className="font-semibold">
          <span className="font-normal text-muted">{winnersLabel(contest)}: </span>
          <NameList names={members} layout="inline" />
        </p>
      )}
      <RelaxedQuotas relaxation={contest.relaxation} />
      <Resignations contest={contest} zone={zone} />
      <Vacancies vacancies={vacancies} />
      {election?.summary.ignoresCosts && <p className="text-sm">{t("frame.costsIgnored")}</p>}
      <p className="text-sm text-muted">
        {state === "unopposed" || !election ? (
          unopposedInWords(contest)
        ) : vacancies.length > 0 ? (
          t("announcement.ballots", { count: election.manifest.voters })
        ) : (
          <>
            {t("announcement.ballots", { count: election.manifest.voters })}{" "}
            {election.status === "optimal"
              ? t("announcement.proved")
              : state === "open"
                ? t("announcement.unprovedYet")
                : t("announcement.unproved")}{" "}
            {election.isThin && <strong className="text-warn">{t("announcement.veryClose")} </strong>}
            {state === "open" &&
              !omitsDeadline &&
              rich("announcement.openUntil", { time: <Time at={election.deadline} zone={election.timeZone} /> })}
          </>
        )}
      </p>
    </>
  );
}
