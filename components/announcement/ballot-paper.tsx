import type { ReactNode } from "react";
import { Hex } from "@/components/check/certificate/parts.tsx";
import { Name } from "@/components/ui/names.tsx";
import { groupsInWords } from "@/components/ui/plain-words.ts";
import { rich } from "@/components/ui/rich.tsx";
import { describeRules } from "@/lib/quality/describe-rules.ts";
import { markableScores } from "@/lib/announcements/paper.ts";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import { language } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";
import { inLanguage } from "@/lib/runtime/languages.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { instructionOf, isTickBallot, scaleEnds } from "./ballot-wording.ts";
import "./ballot-paper.css";
import { withMinusSign } from "@/lib/language/formats.ts";

function marks(contest: ContestView): ReactNode {
  if (isTickBallot(contest)) {
    return <span role="img" aria-label={t("paper.tickBox")} className="block size-7 border-2 border-ink" />;
  }
  const scores = markableScores(contest.scale);
  const ends = scaleEnds(contest);
  if (!scores) {
    return <span role="img" aria-label={t("paper.scoreBox", ends)} className="block h-9 w-24 border-2 border-ink" />;
  }
  return (
    <span
      role="img"
      aria-label={t("paper.circles", ends)}
      className={`ballot-marks ${scores.length > 7 ? "ballot-marks-close" : ""}`}
    >
      {scores.map((score) => (
        <span key={score} dir="ltr">
          {withMinusSign(score)}
        </span>
      ))}
    </span>
  );
}

interface PaperContestProps {
  contest: ContestView;
  showsTitle: boolean;
  /** From 1, among the `total` on the paper. */
  number: number;
  total: number;
}

function paperContest({ contest, showsTitle, number, total }: PaperContestProps): ReactNode {
  const { title, seats, candidates, require } = contest;
  const quotas = describeRules(contest).find(({ topic }) => topic === "quotas");
  const how = t(markableScores(contest.scale) ? "paper.fillCircle" : "paper.writeInBox");
  return (
    <section key={contest.slug} className={`mt-5 ${candidates.length <= 12 ? "break-inside-avoid" : ""}`}>
      <div className="break-inside-avoid break-after-avoid border-y-2 border-ink py-2">
        {total > 1 && <p className="text-xs font-semibold">{t("paper.contestNumber", { number, total })}</p>}
        <h3>
          {showsTitle && (
            <>
              <Name>{title}</Name>:{" "}
            </>
          )}
          {t("common.seats", { count: seats })}
        </h3>
        <p className="text-sm">{instructionOf(contest, how)}</p>
        {quotas?.text && (
          <p className="text-sm">
            <Name>{quotas.text}</Name> {t("paper.quotaIsNoLimit")}
          </p>
        )}
      </div>
      <ul>
        {candidates.map((candidate, index) => (
          <li key={candidate.id} className="ballot-row">
            <div className="min-w-0 grow basis-32">
              <p className={candidate.withdrawn ? "line-through" : "font-bold"}>
                <Name>{candidate.name}</Name>
              </p>
              {[require.includes(index) && t("rules.labels.require"), groupsInWords(candidate), candidate.about].map(
                (line, at) =>
                  line && (
                    <p key={at} className="text-xs">
                      <Name>{line}</Name>
                    </p>
                  ),
              )}
            </div>
            {candidate.withdrawn ? <p className="text-sm font-semibold">{t("paper.withdrawn")}</p> : marks(contest)}
          </li>
        ))}
      </ul>
    </section>
  );
}

interface BallotPaperProps {
  announcement: AnnouncementView;
  contests: readonly ContestView[];
}

function paper({ announcement, contests }: BallotPaperProps): ReactNode {
  const { slug, title, commission, fingerprint, isDemo } = announcement;
  return (
    <article
      lang={language().code}
      dir={language().direction}
      className="ballot-paper max-w-3xl border border-edge bg-surface p-3 sm:p-10 print:max-w-none print:border-0 print:p-0"
    >
      {/* A table's head and foot are the only things that every browser repeats on each page. */}
      <div className="ballot-pages print:table print:w-full print:table-fixed">
        <div className="break-inside-avoid print:table-header-group">
          <p className="text-xs font-semibold tracking-widest uppercase">
            {t(isDemo ? "paper.demoTitle" : "paper.title")} · <Name>{commission}</Name>
          </p>
          <h2 className="my-1">
            <Name>{title}</Name>
          </h2>
          <p className="text-xs wrap-anywhere">{t("paper.address", { address: `${siteOrigin()}/a/${slug}` })}</p>
          <p className="text-xs print:pb-2">
            {rich("paper.fingerprint", { fingerprint: <Hex value={fingerprint} /> })}
          </p>
        </div>
        <div className="print:table-cell">
          {contests.map((contest, at) =>
            paperContest({ contest, showsTitle: contest.title !== title, number: at + 1, total: contests.length }),
          )}
          <p className="mt-3 break-before-avoid text-xs">{t("paper.end")}</p>
        </div>
        <div className="hidden break-inside-avoid print:table-footer-group">
          <p className="ballot-continued">{t("paper.continued")}</p>
        </div>
      </div>
    </article>
  );
}

/**
 * One voter's paper, in the announcement's language. It starts a new page, and each of its pages has the title, the
 * fingerprint and its number. Its parts are plain functions, as React would draw a component later, in the visitor's language.
 */
export function BallotPaper(props: BallotPaperProps): ReactNode {
  return inLanguage(props.announcement.language, () => paper(props));
}
