import type { ReactNode } from "react";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { DownloadButton } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { withMinusSign } from "@/components/ui/format.ts";
import { numberFormat } from "@/lib/language/formats.ts";
import { Name } from "@/components/ui/names.tsx";
import { fractionInWords } from "@/lib/quality/describe-rules.ts";
import { Table } from "@/components/ui/table.tsx";
import type { Arithmetic } from "@/lib/analysis/index.ts";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure } from "@/lib/elections/views/figures.ts";
import { ExactQ } from "../../ui/exact-q.tsx";

const ROWS_SHOWN_AT_ONCE = 12;

interface ArithmeticProps {
  election: ElectionView;
  submission: SubmissionView;
}

export async function ArithmeticOfQ({ election, submission }: ArithmeticProps): Promise<ReactNode> {
  const arithmetic = await figure(election, "arithmetic", submission.winnerSet);
  if (!arithmetic) return <WorkingOnIt what="the arithmetic" />;
  const { preparation, explanation, blanks, rows } = arithmetic;
  const table = <Workings {...arithmetic} />;
  return (
    <div className="max-w-measure space-y-3">
      {rows.length > ROWS_SHOWN_AT_ONCE ? <Details summary="Show the arithmetic">{table}</Details> : table}
      <Details summary="Show the steps">
        <div className="prose">
          <ol>
            <li>{preparation}</li>
            <li>
              {explanation} Here Δ is {fractionInWords(election.manifest.delta)}.
            </li>
          </ol>
        </div>
        {blanks.length > 0 && (
          <Table
            showCaption
            caption="What a blank counts as, from 0 to 1"
            rows={blanks}
            columns={[
              {
                header: "Winner",
                rowHeader: true,
                cell: (row) => <Name>{election.candidates[row.candidate].name}</Name>,
              },
              { header: "From 0 to 1", numeric: true, cell: ({ value }) => value },
            ]}
          />
        )}
      </Details>
      <ExactQ {...submission} />
      <DownloadButton className="mt-2" href={`/e/${election.slug}/submissions/${submission.id}/arithmetic.csv`}>
        Download the arithmetic (CSV)
      </DownloadButton>
    </div>
  );
}

function rounded(cell: string, minimumFractionDigits: number): string {
  if (!/^-?[\d.]+$/.test(cell)) return cell;
  const format = numberFormat({ minimumFractionDigits, maximumFractionDigits: 4 });
  return withMinusSign(format.format(cell as Intl.StringNumericLiteral));
}

function Workings({ columns, rows, q }: Arithmetic): ReactNode {
  const total = ["Q", ...columns.slice(2).map(() => ""), q];
  const decimals = columns.map((_, column) =>
    Math.min(4, Math.max(...[...rows, total].map((row) => row[column].split(".")[1]?.length ?? 0))),
  );
  return (
    <Table
      caption="The arithmetic of Q, rounded to four decimals"
      rows={[...rows, total]}
      rowClassName={(row) => (row === total ? "*:font-bold" : undefined)}
      columns={columns.map((header, column) => ({
        header,
        rowHeader: column === 0,
        numeric: column > 0,
        cell: (row: readonly string[]) => rounded(row[column], decimals[column]),
      }))}
    />
  );
}
