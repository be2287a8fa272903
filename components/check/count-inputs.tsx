import type { ReactNode } from "react";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { Inputs } from "@/lib/audit/turnout.ts";
import { FORMAT_NAMES, SKIP_REASONS } from "@/lib/readers/read-report.ts";

const FORMATS = {
  ...FORMAT_NAMES,
  box: "The vote on this site",
  "made-up": "Made-up ballots",
  unrecorded: "A file that was read before such details were kept",
};

/** Each is followed by how often it was said. */
const ANSWERS = {
  absent: "Candidates whom a file lacks, and who get the lowest score there",
  blankValues: "Values that were said to mean no opinion",
  categoryScores: "Words that were given a score",
  columns: "Columns whose role was set",
  delimiter: "Files whose separator was given",
  "emptyCells-blank": "Files in which an empty cell was said to be a blank",
  "emptyCells-lowest": "Files in which an empty cell was said to be the lowest score",
  "emptyRows-ballot": "Files in which empty rows were said to be ballots",
  "emptyRows-skip": "Files in which empty rows were said to be no ballots",
  encoding: "Files whose text encoding was given",
  headerRow: "Files whose header row was given",
  "hiddenRows-ballot": "Files in which hidden rows were said to be ballots",
  "hiddenRows-skip": "Files in which hidden rows were said to be no ballots",
  keepRows: "Rows that were said to be ballots",
  leaveOut: "Files that were left out",
  matches: "Candidates who were matched to another spelling or to a column",
  notRanks: "Files that looked like ranks, and were said to hold scores",
  notRepeated: "Files that were said to share no ballot with another",
  race: "Files in which the race was chosen",
  sheet: "Files in which the sheet was chosen",
  skipRows: "Rows that were said to be no ballots",
};

/** A later release may sign a code that this one has no words for. */
const wordsFor = (words: Record<string, string>, code: string): string =>
  Object.hasOwn(words, code) ? words[code] : code;

function list(items: readonly ReactNode[], otherwise: string): ReactNode {
  if (items.length === 0) return otherwise;
  return (
    <ul className="space-y-1">
      {items.map((item, at) => (
        <li key={at}>{item}</li>
      ))}
    </ul>
  );
}

function source({ format, ballots, sha256 }: Inputs["sources"][number]): ReactNode {
  return (
    <>
      {wordsFor(FORMATS, format)}: {plural(ballots, "ballot")}
      {sha256 && <code className="block text-xs text-muted">SHA-256 {sha256}</code>}
    </>
  );
}

function leftOutLine({ name, ballots }: Inputs["leftOut"][number]): ReactNode {
  if (name === null) return `Other names, or too rare to show: at least ${plural(ballots, "vote")}`;
  return (
    <>
      <Name>{name}</Name>: at least {plural(ballots, "vote")}
    </>
  );
}

/** Without published ballots, nothing is said of any votes. */
export function CountInputs({ inputs, hasBallots = true }: { inputs: Inputs; hasBallots?: boolean }): ReactNode {
  const { sources, skipped, answers, leftOut } = inputs;
  const none = sources.some(({ format }) => format === "unrecorded") ? "None is recorded." : "None.";
  const skips = skipped.map(({ code, count }) => `${plural(count, "row")} (${wordsFor(SKIP_REASONS, code)})`);
  const said = answers.map(({ code, count }) => `${wordsFor(ANSWERS, code)}: ${formatCount(count)}`);
  return (
    <Section
      id="inputs"
      title="What went into the count"
      lead="The site signed this with the count. A file’s hash is shown unless its ballots are so few or so alike that it could reveal who cast which."
    >
      <SummaryList
        rows={[
          { label: "Sources", value: list(sources.map(source), none) },
          { label: "Rows skipped", value: list(skips, none) },
          hasBallots && { label: "Votes for no candidate", value: list(leftOut.map(leftOutLine), none) },
          { label: "The clerk’s answers", value: list(said, none) },
        ]}
      />
    </Section>
  );
}
