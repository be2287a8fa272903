import type { ReactNode } from "react";
import { likingInWords, type SharesInWords, sharesInWords } from "@/components/candidates/support.ts";
import { colourAt, ShowAsTable } from "@/components/charts/chart-frame.tsx";
import { type Ribbon, RibbonChart } from "@/components/charts/ribbon-chart.tsx";
import { ShareList } from "@/components/charts/share-list.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Table } from "@/components/ui/table.tsx";
import { likedBy } from "@/lib/analysis/electorate/liking.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { t } from "@/lib/language/translate.ts";
import type { WinnerShare } from "@/lib/sharing/winner-shares.ts";
import { CandidateName } from "./candidate-name.tsx";

interface SharePictureProps {
  election: CountView;
  /** Of the record. */
  portrait: Portrait;
  /** For other sites' pages: links open a window of their own. */
  isFramed?: boolean;
}

/** About how many letters of a name fit a line, on a phone and on a wider screen. */
const LINE = { narrow: 26, wide: 44 };
const PADDING_LINES = 0.7;
/** Ribbons that run past a phone's screen cannot be followed. */
const MOST_RIBBON_LINES = 28;

function Seat({ isEmpty }: { isEmpty?: boolean }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" className="size-5 shrink-0 sm:size-8" fill="currentColor" aria-hidden="true">
      {!isEmpty && <path d="M12 1.5a5 5 0 1 0 0 10 5 5 0 0 0 0-10M2.5 22.5a9.5 9.5 0 0 1 19 0z" />}
    </svg>
  );
}

interface WinnerProps extends SharePictureProps {
  winner: SharesInWords["winners"][number];
  isCompact: boolean;
}

function Winner({ election, portrait, isFramed, winner, isCompact }: WinnerProps): ReactNode {
  const { candidate, voters, percent } = winner;
  const [liking, alone] = [likedBy(election.summary, candidate), portrait.reliance[candidate]];
  const inAdvance = t(election.fills ? "result.picture.keepsSeat" : "result.picture.seatedInAdvance");
  return (
    <>
      <Seat />
      <div className="min-w-0 text-ink">
        <p className={`leading-tight font-bold ${isCompact ? "text-sm sm:text-base" : "sm:text-lg"}`}>
          <CandidateName
            election={election}
            candidate={candidate}
            isFramed={isFramed}
            className="text-ink decoration-edge/60"
          />
        </p>
        <p className="mt-0.5 text-xs sm:text-sm">
          {rich(isCompact ? "result.picture.representsWithShare" : "result.picture.represents", {
            count: voters,
            share: percent,
          })}
          {election.rules.require.includes(candidate) && `. ${inAdvance}`}
        </p>
        <p className="text-xs text-muted max-sm:hidden">
          {t(
            alone > 0 && alone === liking
              ? "result.picture.likedAlone"
              : liking > 0
                ? "result.picture.likedWithOthers"
                : "result.picture.likedByNone",
            { count: liking, alone },
          )}
        </p>
      </div>
    </>
  );
}

/** The electorate shared among the winners, beside the seats. */
export function SharePicture(props: SharePictureProps): ReactNode {
  const { election, portrait } = props;
  const { summary, rules } = election;
  const { winners, unserved } = sharesInWords(election, portrait);
  const linesOf = ({ name, candidate }: WinnerShare): Ribbon["lines"] => [
    Math.ceil(name.length / LINE.narrow) + (rules.require.includes(candidate) ? 2 : 1) + PADDING_LINES,
    Math.ceil(name.length / LINE.wide) + 2 + PADDING_LINES,
  ];
  const isCompact = winners.reduce((sum, winner) => sum + linesOf(winner)[0], 0) > MOST_RIBBON_LINES;
  const Chart = isCompact ? ShareList : RibbonChart;
  const rows = winners.map((winner, place): Ribbon => ({
    share: winner.share,
    label: winner.percent,
    colour: colourAt(place),
    lines: linesOf(winner),
    content: <Winner {...props} winner={winner} isCompact={isCompact} />,
  }));
  const rest: Ribbon = {
    share: portrait.unserved / summary.voters,
    label: unserved,
    colour: "grey",
    lines: [2 + PADDING_LINES, 2.4],
    content: (
      <>
        <Seat isEmpty />
        <p className="text-xs text-ink sm:text-sm">
          {rich(summary.isApproval ? "result.picture.approvedNone" : "result.picture.scoredNone", {
            count: portrait.unserved,
            isGrey: String(isCompact),
            share: unserved,
          })}
        </p>
      </>
    ),
  };
  return (
    <figure className="space-y-1.5">
      <div className="grid grid-cols-[minmax(5rem,auto)_1fr] gap-2 text-xs font-semibold text-muted sm:grid-cols-[10.75rem_1fr] sm:text-sm">
        {isCompact ? (
          <span className="col-span-2">
            {t("result.picture.sharedAmong", { voters: summary.voters, seats: rules.seats })}
          </span>
        ) : (
          <>
            <span>{t("common.voters", { count: summary.voters })}</span>
            <span>{t("common.seats", { count: rules.seats })}</span>
          </>
        )}
      </div>
      <Chart label={t("result.picture.listLabel")} rows={rows} rest={portrait.unserved > 0 ? rest : undefined} />
      <figcaption className="pt-1 text-sm text-muted">
        {t(summary.isApproval ? "result.picture.sharedEqually" : "result.picture.sharedByScore")}
        <ShowAsTable subject={t("result.picture.tableSubject")}>
          <Table
            caption={t("result.picture.caption")}
            stack
            rows={winners}
            columns={[
              { header: t("result.picture.winnerColumn"), rowHeader: true, cell: ({ name }) => <Name>{name}</Name> },
              {
                header: t("result.picture.representsColumn"),
                numeric: true,
                cell: ({ voters, percent }) => `${formatCount(voters)} (${percent})`,
              },
              {
                header: t("result.picture.likedByColumn"),
                numeric: true,
                cell: ({ candidate }) => formatCount(likedBy(summary, candidate)),
              },
              {
                header: t("result.picture.aloneColumn"),
                numeric: true,
                cell: ({ candidate }) => formatCount(portrait.reliance[candidate]),
              },
            ]}
          />
          <p>
            {likingInWords(summary)} {t("result.picture.blankNote")}
          </p>
        </ShowAsTable>
      </figcaption>
    </figure>
  );
}
