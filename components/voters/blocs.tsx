import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { CHART_COLOURS, type ChartColour, ChartFrame, colourAt } from "@/components/charts/chart-frame.tsx";
import { Meter } from "@/components/charts/meter.tsx";
import { candidatePath } from "@/components/frame/links.ts";
import { formatCount, formatNumber, formatPercent } from "@/components/ui/format.ts";
import { formatShares } from "@/components/ui/format-shares.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { COMMON_SHARE } from "@/lib/analysis/electorate/blocs.ts";
import { roundShares } from "@/lib/analysis/electorate/shares.ts";
import type { Bloc, Blocs } from "@/lib/analysis/index.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

const DOTS = { all: 100, down: 5 };

const MOST_WINNERS = 4;
const FAVOURITES = 3;

const letterOf = (place: number): string => String.fromCharCode(65 + place);

/** All the voters: each bloc, and then the rest. */
const partsOf = ({ summary }: ElectionView, blocs: readonly Bloc[]): number[] => {
  const sizes = blocs.map(({ voters }) => voters);
  return [...sizes, sizes.reduce((rest, size) => rest - size, summary.voters)];
};

/** The winners and the losers whom a bloc likes, best liked first. */
function likesOf({ record }: ElectionView, { likedBy, voters }: Bloc): { winners: number[]; losers: number[] } {
  const liked = [...likedBy.keys()]
    .filter((candidate) => likedBy[candidate] > 0)
    .sort((a, b) => likedBy[b] - likedBy[a]);
  const isNotable = (candidate: number): boolean => likedBy[candidate] >= COMMON_SHARE * voters;
  const isWinner = (candidate: number): boolean => record.winnerSet.includes(candidate);
  return {
    winners: liked.filter((candidate) => isWinner(candidate) && isNotable(candidate)),
    losers: liked.slice(0, FAVOURITES).filter((candidate) => !isWinner(candidate) && isNotable(candidate)),
  };
}

/** The electorate as a hundred dots. */
export function BlocPicture({ election, blocs, forNobody, scattered }: Blocs & { election: ElectionView }): ReactNode {
  const { summary, candidates } = election;
  const dots = roundShares(partsOf(election, blocs), DOTS.all).flatMap((count, place) =>
    Array<number>(count).fill(place),
  );
  const outside = [
    scattered > 0 && t("voters.blocs.greyScattered", { count: scattered }),
    forNobody > 0 &&
      t(scattered > 0 ? "voters.blocs.greyAlsoForNobody" : "voters.blocs.greyForNobody", { count: forNobody }),
  ].filter(Boolean);
  const rows = blocs.map((bloc, place) => ({ ...bloc, ...likesOf(election, bloc), place }));
  const names = (set: number[]): ReactNode =>
    set.length === 0 ? (
      t("voters.blocs.noCandidate")
    ) : (
      <NameList layout="inline" names={set.map((index) => candidates[index].name)} />
    );
  return (
    <ChartFrame
      title={t("voters.blocs.pictureTitle", { count: summary.voters })}
      note={outside.length > 0 && outside.join(" ")}
      table={
        <Table
          caption={t("voters.blocs.tableCaption")}
          stack
          rows={rows}
          columns={[
            { header: t("voters.blocs.blocColumn"), rowHeader: true, cell: ({ place }) => letterOf(place) },
            { header: t("voters.votersColumn"), numeric: true, cell: ({ voters }) => formatCount(voters) },
            { header: t("voters.blocs.winnersColumn"), cell: ({ winners }) => names(winners) },
            { header: t("voters.blocs.losers"), cell: ({ losers }) => names(losers) },
          ]}
        />
      }
    >
      <svg viewBox={`0 0 ${(20 * DOTS.all) / DOTS.down} ${20 * DOTS.down}`} className="w-full max-w-3xl">
        {dots.map((place, index) => {
          const [x, y] = [10 + 20 * Math.floor(index / DOTS.down), 10 + 20 * (index % DOTS.down)];
          const isBloc = place < blocs.length;
          return (
            <g key={index} className={CHART_COLOURS[isBloc ? colourAt(place) : "grey"]}>
              <circle cx={x} cy={y} r="9" fill="currentColor" />
              {isBloc && (
                <text x={x} y={y} dy="0.35em" textAnchor="middle" fontSize="10" className="fill-paper font-bold">
                  {letterOf(place)}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </ChartFrame>
  );
}

export function BlocCards({ election, blocs }: { election: ElectionView; blocs: readonly Bloc[] }): ReactNode {
  const percents = formatShares(partsOf(election, blocs));
  return (
    <>
      <ul aria-label={t("frame.pages.voters")} className="grid gap-3 md:grid-cols-2 md:gap-4">
        {blocs.map((bloc, place) => (
          <BlocCard key={place} election={election} bloc={bloc} place={place} size={percents[place]} />
        ))}
      </ul>
      <p className="max-w-measure text-sm text-muted">
        {t("voters.blocs.barsNote")} {likingInWords(election.summary)}
      </p>
    </>
  );
}

interface BlocCardProps {
  election: ElectionView;
  bloc: Bloc;
  place: number;
  /** Its percentage of the voters. */
  size: string;
}

function BlocCard({ election, bloc, place, size }: BlocCardProps): ReactNode {
  const { summary, rules, candidates } = election;
  const { winners, losers } = likesOf(election, bloc);
  const share = bloc.voters / summary.voters;
  const colour = colourAt(place);
  const bars = (set: number[], fill: ChartColour): ReactNode => (
    <ul className="space-y-2">
      {set.map((candidate) => (
        <li key={candidate}>
          <p className="flex items-end justify-between gap-3 leading-snug">
            <Link href={candidatePath(election, candidate)} className="min-w-0 py-0.5 text-ink decoration-edge/60">
              <Name>{candidates[candidate].name}</Name>
            </Link>
            <strong className="py-0.5 tabular-nums">{formatPercent(bloc.likedBy[candidate] / bloc.voters)}</strong>
          </p>
          <Meter share={bloc.likedBy[candidate] / bloc.voters} colour={fill} />
        </li>
      ))}
    </ul>
  );
  const label = "mb-1 text-xs font-semibold text-muted";
  return (
    <li className="card min-w-0 space-y-3 text-sm">
      <div className="flex items-center gap-3">
        <svg viewBox="0 0 20 20" className={`size-10 shrink-0 ${CHART_COLOURS[colour]}`} aria-hidden="true">
          <circle cx="10" cy="10" r="10" fill="currentColor" />
          <text x="10" y="10" dy="0.35em" textAnchor="middle" fontSize="10" className="fill-paper font-bold">
            {letterOf(place)}
          </text>
        </svg>
        <div>
          <h2 className="text-lg">{t("voters.blocs.cardTitle", { letter: letterOf(place), share: size })}</h2>
          <p className="text-muted">
            {t("voters.blocs.cardSize", { count: bloc.voters, seats: formatNumber(share * rules.seats, 1) })}
          </p>
        </div>
      </div>
      {winners.length === 0 ? (
        <p>{t("voters.blocs.noWinner")}</p>
      ) : (
        <div>
          <h3 className={label}>{t("voters.blocs.winners")}</h3>
          {bars(winners.slice(0, MOST_WINNERS), colour)}
          {winners.length > MOST_WINNERS && (
            <p className="mt-1 text-muted">{t("common.andMore", { count: winners.length - MOST_WINNERS })}</p>
          )}
        </div>
      )}
      {losers.length > 0 && (
        <div>
          <h3 className={label}>{t("voters.blocs.losers")}</h3>
          {bars(losers, "grey")}
        </div>
      )}
    </li>
  );
}
