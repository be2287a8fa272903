import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import type { BallotPage } from "@/lib/analysis/index.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import { t } from "@/lib/language/translate.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

type Row = BallotPage["rows"][number];

interface BallotListProps {
  summary: BallotSummary;
  rows: readonly Row[];
}

/** What the narrowest screen that shows the table has room for. */
const TABLE_CHARACTERS = 104;
/** A ballot's largest group is not spelled out if it has more names than this. */
const MOST_IN_REMAINDER = 4;

export function BallotList(props: BallotListProps): ReactNode {
  const hasTable = props.summary.candidates.reduce((width, name) => width + columnWidth(name), 0) <= TABLE_CHARACTERS;
  return (
    <>
      {hasTable && <BallotTable {...props} />}
      <ul aria-label={t("frame.pages.ballots")} className={`border-t ${hasTable ? "lg:hidden" : ""}`}>
        {props.rows.map((row) => (
          <li key={row.number} className="gap-6 space-y-1.5 border-b py-3 sm:flex">
            <p className="flex shrink-0 items-baseline justify-between sm:block sm:w-36">
              <strong className="block">{t("common.voters", { count: row.count })}</strong>
              <span className="text-xs text-muted">{t("voters.ballots.pattern", { number: row.number })}</span>
            </p>
            <ScoreGroups summary={props.summary} row={row} />
          </li>
        ))}
      </ul>
    </>
  );
}

/** A ballot's names by score, highest first and blanks last. */
function ScoreGroups({ summary, row }: { summary: BallotSummary; row: Row }): ReactNode {
  const { candidates, scale } = summary;
  const groups = [...new Set(row.scores)]
    .sort((a, b) => Number(b ?? -Infinity) - Number(a ?? -Infinity))
    .map((score) => [score, candidates.filter((_, candidate) => row.scores[candidate] === score)] as const);
  const largest = groups.reduce((most, group) => (group[1].length >= most[1].length ? group : most));
  return (
    <dl className="grid min-w-0 grow grid-cols-[minmax(2.75rem,auto)_minmax(0,1fr)] content-start items-baseline gap-x-3 gap-y-1 text-sm">
      {groups.map(([score, names]) => (
        <div key={score ?? "blank"} className="contents">
          <dt dir="ltr" className={`rounded-sm px-1 text-center font-semibold tabular-nums ${shadeOf(scale, score)}`}>
            {labelOf(summary, score)}
          </dt>
          {names === largest[1] && names.length > MOST_IN_REMAINDER ? (
            <dd className="text-muted">
              {t(groups.length > 1 ? "voters.ballots.otherCandidates" : "voters.ballots.allCandidates", {
                count: names.length,
              })}
            </dd>
          ) : (
            <dd>
              <NameList names={names} />
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

function labelOf({ scale, isApproval }: BallotSummary, score: string | null): string {
  if (score === null) return t("voters.ballots.blankMark");
  return isApproval
    ? score === scale.max
      ? t("voters.ballots.yesMark")
      : t("voters.ballots.noMark")
    : withMinusSign(score);
}

const SHADES = ["bg-sunken text-muted", "bg-chart-1/15", "bg-chart-1/35", "bg-accent text-on-accent"];

function shadeOf({ min, max }: BallotSummary["scale"], score: string | null): string {
  if (score === null) return "text-muted";
  const share = (Number(score) - Number(min)) / (Number(max) - Number(min));
  return SHADES[Math.round(share * (SHADES.length - 1))];
}

/** In characters: enough for the name's longest word. */
function columnWidth(name: string): number {
  return 1 + Math.max(5, ...name.split(/\s+/).map((word) => word.length));
}

function BallotTable({ summary, rows }: BallotListProps): ReactNode {
  const { candidates, scale } = summary;
  return (
    <table className="w-full border-separate border-spacing-0.5 text-center text-sm tabular-nums max-lg:hidden">
      <caption className="sr-only">{t("voters.ballots.tableCaption")}</caption>
      <thead className="align-bottom text-xs">
        <tr>
          <th scope="col" className="w-18 pb-1 text-start">
            {t("voters.ballots.patternColumn")}
          </th>
          <th scope="col" className="w-20 pe-3 pb-1 text-end">
            {t("voters.votersColumn")}
          </th>
          {candidates.map((name) => (
            <th
              key={name}
              scope="col"
              className="px-1 pb-1 leading-tight font-semibold"
              style={{ minWidth: `${columnWidth(name)}ch` }}
            >
              <Name>{name}</Name>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ number, count, scores }) => (
          <tr key={number}>
            <th scope="row" className="text-start text-xs font-normal text-muted">
              {formatCount(number)}
            </th>
            <td className="pe-3 text-end font-bold">{formatCount(count)}</td>
            {scores.map((score, candidate) => (
              <td key={candidate} dir="ltr" className={`rounded-sm py-1 ${shadeOf(scale, score)}`}>
                {labelOf(summary, score)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
