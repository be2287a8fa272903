import type { ReadOptions } from "../read-options.ts";
import type { CellReader } from "../scores/cell.ts";
import { findHeader, withWholeNames } from "../table/header.ts";
import { isFilled, type Sample, type Table } from "../table/table.ts";
import { betterVoting, betterVotingSandbox } from "./bettervoting.ts";
import { clearBallot } from "./clear-ballot.ts";
import { dominion } from "./dominion.ts";
import { ess } from "./ess.ts";
import { googleForms } from "./google-forms.ts";
import { textsOf, type Layout, type Recogniser, type Top } from "./layout.ts";
import { limeSurvey } from "./limesurvey.ts";
import { loomio } from "./loomio.ts";
import { microsoftForms } from "./microsoft-forms.ts";
import { nextcloudForms } from "./nextcloud-forms.ts";
import { polis, polisParticipants } from "./polis.ts";
import { published } from "./published.ts";
import { qualtrics } from "./qualtrics.ts";
import { snapshot } from "./snapshot.ts";
import { starVote } from "./star-vote.ts";
import { surveyMonkey } from "./surveymonkey.ts";
import { typeform } from "./typeform.ts";
import { typingSheet } from "./typing-sheet.ts";

/** These find their own header, and so give way to a user who names the header's row. */
const SEVERAL_ROWS: Recogniser[] = [typingSheet, qualtrics, surveyMonkey, dominion, loomio, ess];
/** The weakest signature comes last. */
const ONE_ROW: Recogniser[] = [
  ...[
    clearBallot,
    betterVoting,
    starVote,
    polis,
    polisParticipants,
    snapshot,
    typeform,
    limeSurvey,
    nextcloudForms,
    microsoftForms,
  ],
  ...[betterVotingSandbox, googleForms],
];

/** The layout of a known tool, or else that of a plain table. */
export async function recognise(
  table: Table,
  { rows, isWholeTable }: Sample,
  read: CellReader,
  options: ReadOptions,
): Promise<Layout> {
  if (table.format === "published") return published(rows[0]);
  const found = findHeader(rows, read, options);
  const body = rows.filter(({ number }) => number > found.number);
  const header = withWholeNames(table, found, body);
  const hasRow: Top["hasRow"] = async (above, test) => {
    let isFound = rows.some(({ cells, number }) => number > above && test(cells));
    if (isFound || isWholeTable) return isFound;
    const seen = rows[rows.length - 1].number;
    await table.scan({ row: (cells, number) => !(isFound = number > seen && cells.some(isFilled) && test(cells)) });
    return isFound;
  };
  const top = { rows, header, texts: textsOf(header), body, hasRow };
  for (const recogniser of [...(options.headerRow === undefined ? SEVERAL_ROWS : []), ...ONE_ROW]) {
    const layout = await recogniser(top);
    if (layout) return layout;
  }
  return { format: table.format, header, headings: top.texts.map((text) => ({ text })) };
}
