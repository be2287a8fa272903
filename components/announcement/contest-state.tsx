import type { ReactNode } from "react";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { turnoutInWords } from "@/components/result/turnout.tsx";
import { Vacancies } from "@/components/result/who-sits.tsx";
import { plural } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ContestView } from "@/lib/announcements/view.ts";
import { COSTS_IGNORED } from "@/lib/ballots/summary.ts";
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
          <span className="text-muted">Standing: </span>
          <NameList names={standingNames(contest)} layout="inline" limit={NAMES_SHOWN} />
        </p>
        <RelaxedQuotas relaxation={contest.relaxation} />
        {election && (
          <p className="text-sm text-muted">
            <Link href={`/e/${election.slug}`}>Its count was declared void</Link>.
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
      {election?.summary.ignoresCosts && <p className="text-sm">{COSTS_IGNORED}</p>}
      <p className="text-sm text-muted">
        {state === "unopposed" || !election ? (
          unopposedInWords(contest)
        ) : vacancies.length > 0 ? (
          `${plural(election.manifest.voters, "ballot")}.`
        ) : (
          <>
            {plural(election.manifest.voters, "ballot")}.{" "}
            {election.status === "optimal"
              ? "Proved best."
              : state === "open"
                ? "Not proved best yet."
                : "Not proved best."}{" "}
            {election.isThin && <strong className="text-warn">Very close. </strong>}
            {state === "open" && !omitsDeadline && (
              <>
                Open until <Time at={election.deadline} zone={zone} />.
              </>
            )}
          </>
        )}
      </p>
    </>
  );
}
