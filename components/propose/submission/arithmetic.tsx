import type { ReactNode } from "react";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { DownloadButton } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { numberFormat, withMinusSign } from "@/lib/language/formats.ts";
import { Name } from "@/components/ui/names.tsx";
import { fractionInWords } from "@/lib/quality/describe-rules.ts";
import { Table } from "@/components/ui/table.tsx";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure } from "@/lib/elections/views/figures.ts";
import { t } from "@/lib/language/translate.ts";
import { ExactQ } from "../../ui/exact-q.tsx";
import { type ArithmeticInWords, arithmeticInWords } from "./arithmetic-in-words.ts";

const ROWS_SHOWN_AT_ONCE = 12;

interface ArithmeticProps {
  election: ElectionView;
  submission: SubmissionView;
}

export async function ArithmeticOfQ({ election, submission }: ArithmeticProps): Promise<ReactNode> {
  const arithmetic = await figure(election, "arithmetic", submission.winnerSet);
  if (!arithmetic) return <WorkingOnIt />;
  const worded = arithmeticInWords(arithmetic, election.manifest);
  const { preparation, explanation, blanks, rows } = worded;
  const table = <Workings {...worded} />;
  return (
    <div className="max-w-measure space-y-3">
      {rows.length > ROWS_SHOWN_AT_ONCE ? (
        <Details summary={t("submission.arithmetic.showTable")}>{table}</Details>
      ) : (
        table
      )}
      <Details summary={t("submission.arithmetic.showSteps")}>
        <div className="prose">
          <ol>
            <li>{preparation}</li>
            <li>
              {explanation} {t("submission.arithmetic.delta", { delta: fractionInWords(election.manifest.delta) })}
            </li>
          </ol>
        </div>
        {blanks.length > 0 && (
          <Table
            showCaption
            caption={t("submission.arithmetic.blanksCaption")}
            rows={blanks}
            columns={[
              {
                header: t("submission.arithmetic.winnerColumn"),
                rowHeader: true,
                cell: (row) => <Name>{election.candidates[row.candidate].name}</Name>,
              },
              {
                header: t("submission.arithmetic.blankColumn"),
                numeric: true,
                cell: ({ value }) => rounded(value, 0, 20),
              },
            ]}
          />
        )}
      </Details>
      <ExactQ {...submission} />
      <DownloadButton className="mt-2" href={`/e/${election.slug}/submissions/${submission.id}/arithmetic.csv`}>
        {t("submission.arithmetic.downloadButton")}
      </DownloadButton>
    </div>
  );
}

function rounded(cell: string, minimumFractionDigits: number, maximumFractionDigits = 4): string {
  if (!/^-?[\d.]+$/.test(cell)) return cell;
  const format = numberFormat({ minimumFractionDigits, maximumFractionDigits });
  return withMinusSign(format.format(cell as Intl.StringNumericLiteral));
}

function Workings({ columns, rows, q }: ArithmeticInWords): ReactNode {
  const total = ["Q", ...columns.slice(2).map(() => ""), q];
  const decimals = columns.map((_, column) =>
    Math.min(4, Math.max(...[...rows, total].map((row) => row[column].split(".")[1]?.length ?? 0))),
  );
  return (
    <Table
      caption={t("submission.arithmetic.caption")}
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
