// How to make the announced ballot in the tools whose exports the readers know.
import type { ReactNode } from "react";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { listFormat } from "@/lib/language/formats.ts";
import { inLanguage } from "@/lib/runtime/languages.ts";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { markableScores } from "@/lib/announcements/paper.ts";
import type { ContestView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { instructionOf, isTickBallot, scaleEnds } from "./ballot-wording.ts";
import { standingNames } from "./wording.ts";

const BETTERVOTING_METHODS: Partial<Record<string, string>> = { "0..5": "STAR Voting", "0..1": "Approval" };

function Steps({
  title,
  limit,
  steps,
}: {
  title: string;
  limit: string;
  steps: readonly (string | false)[];
}): ReactNode {
  return (
    <div className="card min-w-0 space-y-3">
      <h3>{title}</h3>
      <p className="text-sm font-semibold">{limit}</p>
      <ol className="list-decimal space-y-2 ps-5 text-sm">{steps.map((step) => step && <li key={step}>{step}</li>)}</ol>
    </div>
  );
}

export function FormSteps({ contests }: { contests: readonly ContestView[] }): ReactNode {
  const hasTicks = contests.some(isTickBallot);
  const scored = contests.filter((contest) => !isTickBallot(contest));
  const hasGrids = scored.some(({ scale }) => markableScores(scale));
  const hasNumbers = scored.some(({ scale }) => !markableScores(scale));
  const kinds = { isMixed: String([hasTicks, hasGrids, hasNumbers].filter(Boolean).length > 1) };
  const methods = new Set(contests.map(({ scale }) => BETTERVOTING_METHODS[`${scale.min}..${scale.max}`]));
  return (
    <Section title={t("announcement.forms.stepsHeading")} lead={t("announcement.forms.stepsLead")}>
      <div className="grid items-start gap-4 lg:grid-cols-3">
        <Steps
          title="Google Forms"
          limit={t("announcement.forms.google.limit")}
          steps={[
            t("announcement.forms.google.start"),
            hasGrids && t("announcement.forms.google.grid", kinds),
            hasTicks && t("announcement.forms.google.ticks", kinds),
            hasNumbers && t("announcement.forms.google.numbers", kinds),
            t("announcement.forms.google.settings"),
            t("announcement.forms.google.download"),
          ]}
        />
        <Steps
          title="Microsoft Forms"
          limit={t("announcement.forms.microsoft.limit")}
          steps={[
            t("announcement.forms.microsoft.start"),
            hasGrids && t("announcement.forms.microsoft.grid", kinds),
            hasTicks && t("announcement.forms.microsoft.ticks", kinds),
            hasNumbers && t("announcement.forms.microsoft.numbers", kinds),
            t("announcement.forms.microsoft.settings"),
            t("announcement.forms.microsoft.download"),
          ]}
        />
        {methods.has(undefined) ? (
          <div className="card space-y-3">
            <h3>BetterVoting</h3>
            <p className="text-sm">{t("announcement.forms.betterVoting.unfit")}</p>
          </div>
        ) : (
          <Steps
            title="BetterVoting"
            limit={t("announcement.forms.betterVoting.limit")}
            steps={[
              t("announcement.forms.betterVoting.start"),
              t("announcement.forms.betterVoting.races"),
              t("announcement.forms.betterVoting.method", {
                methods: listFormat("disjunction").format([...methods].map((method) => `“${method}”`)),
              }),
              t("announcement.forms.betterVoting.winners"),
              t("announcement.forms.betterVoting.download"),
            ]}
          />
        )}
      </div>
    </Section>
  );
}

interface FormTextsProps {
  contest: ContestView;
  /** The voters'. */
  language: string;
  isOpen: boolean;
}

/** The texts of one contest's question, ready to paste. */
export function FormTexts({ contest, language, isOpen }: FormTextsProps): ReactNode {
  const { title } = contest;
  const scores = markableScores(contest.scale);
  const row = (
    part: "title" | "instruction" | "candidates" | "scores",
    text: string,
  ): { label: string; value: ReactNode } => ({
    label: t(`announcement.forms.labels.${part}`),
    value: <Copyable text={text} label={t(`announcement.forms.copy.${part}`, { title })} />,
  });
  const anyNumber = {
    label: t("announcement.forms.labels.scores"),
    value: t("announcement.forms.anyNumber", scaleEnds(contest)),
  };
  return (
    <Details summary={<Name>{title}</Name>} open={isOpen}>
      <SummaryList
        rows={[
          row("title", title),
          row(
            "instruction",
            inLanguage(language, () => instructionOf(contest)),
          ),
          row("candidates", standingNames(contest).join("\n")),
          !isTickBallot(contest) && (scores ? row("scores", scores.join("\n")) : anyNumber),
        ]}
      />
    </Details>
  );
}
