// How to make the announced ballot in the tools whose exports the readers know.
import type { ReactNode } from "react";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { scaleInWords } from "@/lib/quality/describe-rules.ts";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { markableScores } from "@/lib/announcements/paper.ts";
import type { ContestView } from "@/lib/announcements/view.ts";
import { instructionOf, isTickBallot } from "./ballot-wording.ts";
import { standingNames } from "./wording.ts";

const BETTERVOTING_METHODS: Partial<Record<string, string>> = { "0..5": "STAR Voting", "0..1": "Approval" };

function Steps({ title, steps }: { title: string; steps: readonly (string | false)[] }): ReactNode {
  return (
    <div className="card min-w-0 space-y-3">
      <h3>{title}</h3>
      <ol className="list-decimal space-y-2 pl-5 text-sm">{steps.map((step) => step && <li key={step}>{step}</li>)}</ol>
    </div>
  );
}

export function FormSteps({ contests }: { contests: readonly ContestView[] }): ReactNode {
  const hasTicks = contests.some(isTickBallot);
  const scored = contests.filter((contest) => !isTickBallot(contest));
  const hasGrids = scored.some(({ scale }) => markableScores(scale));
  const hasNumbers = scored.some(({ scale }) => !markableScores(scale));
  const when = (kind: string): string =>
    [hasTicks, hasGrids, hasNumbers].filter(Boolean).length > 1 ? `For a contest with ${kind}` : "For each contest";
  const methods = new Set(contests.map(({ scale }) => BETTERVOTING_METHODS[`${scale.min}..${scale.max}`]));
  const numbers = (type: string): string | false =>
    hasNumbers &&
    `${when("a long scale")}, add a ${type} question for each candidate, titled with their name, and allow only numbers on the scale.`;
  const optional = "Make no answer required, so that a voter may leave a blank.";
  return (
    <Section title="The steps" lead="Keep every title and name exactly as below. The count finds the scores by them.">
      <div className="grid items-start gap-4 lg:grid-cols-3">
        <Steps
          title="Google Forms"
          steps={[
            "Start a blank form, and paste the notice into its description.",
            hasGrids &&
              `${when("scores")}, add a “Multiple choice grid” with the contest’s title. Paste the candidates as its rows, and the scores as its columns.`,
            hasTicks &&
              `${when("ticks")}, add a “Checkboxes” question with the contest’s title, and paste the candidates as its options.`,
            numbers("“Short answer”"),
            optional,
            "In the settings, limit each voter to one response, and do not collect email addresses.",
            "After the vote, download the responses as a CSV file.",
          ]}
        />
        <Steps
          title="Microsoft Forms"
          steps={[
            "Start a new form, and paste the notice into its description.",
            hasGrids &&
              `${when("scores")}, add a “Likert” question with the contest’s title. The candidates are its statements, and the scores its options. If they do not all fit, add a “Choice” question for each candidate instead, titled with their name.`,
            hasTicks &&
              `${when("ticks")}, add a “Choice” question with the contest’s title, allow multiple answers, and paste the candidates as its options.`,
            numbers("“Text”"),
            optional,
            "In the settings, allow one response for each person, and do not record names.",
            "After the vote, open the results in Excel, and download a copy.",
          ]}
        />
        {methods.has(undefined) ? (
          <div className="card space-y-3">
            <h3>BetterVoting</h3>
            <p className="text-sm">
              Its ballots have scores from 0 to 5, or ticks. Another scale was announced here, so use one of the others.
            </p>
          </div>
        ) : (
          <Steps
            title="BetterVoting"
            steps={[
              "Create an election, and paste the notice into its description.",
              "For each contest, add a race with the contest’s title, and enter its candidates.",
              `As the voting method, choose ${[...methods].map((method) => `“${method}”`).join(" or ")}, to match the scale.`,
              "Tell voters that the winners on BetterVoting’s own results page do not count: it uses another method.",
              "After the vote, download the ballots from the results page, as JSON or CSV.",
            ]}
          />
        )}
      </div>
    </Section>
  );
}

/** The texts of one contest's question, ready to paste. */
export function FormTexts({ contest, isOpen }: { contest: ContestView; isOpen: boolean }): ReactNode {
  const scores = markableScores(contest.scale);
  const copyable = (what: string, text: string): ReactNode => (
    <Copyable text={text} label={`${what} of ${contest.title}`} />
  );
  return (
    <Details summary={<Name>{contest.title}</Name>} open={isOpen}>
      <SummaryList
        rows={[
          { label: "Title", value: copyable("the title", contest.title) },
          { label: "Instruction", value: copyable("the instruction", instructionOf(contest)) },
          { label: "Candidates", value: copyable("the candidates", standingNames(contest).join("\n")) },
          !isTickBallot(contest) && {
            label: "Scores",
            value: scores
              ? copyable("the scores", scores.join("\n"))
              : `Any number from ${scaleInWords(contest.scale)}.`,
          },
        ]}
      />
    </Details>
  );
}
