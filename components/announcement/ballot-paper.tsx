import type { ReactNode } from "react";
import { Hex } from "@/components/check/certificate/parts.tsx";
import { plural, withMinusSign } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { groupsInWords } from "@/components/ui/plain-words.ts";
import { describeRules, scaleInWords } from "@/lib/quality/describe-rules.ts";
import { markableScores } from "@/lib/announcements/paper.ts";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { instructionOf, isTickBallot } from "./ballot-wording.ts";
import "./ballot-paper.css";

function Marks({ contest }: { contest: ContestView }): ReactNode {
  if (isTickBallot(contest)) {
    return <span role="img" aria-label="A box to tick" className="block size-7 border-2 border-ink" />;
  }
  const scores = markableScores(contest.scale);
  const range = scaleInWords(contest.scale);
  if (!scores) {
    return (
      <span role="img" aria-label={`A box for a score from ${range}`} className="block h-9 w-24 border-2 border-ink" />
    );
  }
  return (
    <span
      role="img"
      aria-label={`Circles from ${range}`}
      className={`ballot-marks ${scores.length > 7 ? "ballot-marks-close" : ""}`}
    >
      {scores.map((score) => (
        <span key={score}>{withMinusSign(score)}</span>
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

function PaperContest({ contest, showsTitle, number, total }: PaperContestProps): ReactNode {
  const { title, seats, candidates, require } = contest;
  const quotas = describeRules(contest).find(({ topic }) => topic === "quotas");
  const how = markableScores(contest.scale) ? " Fill in its circle." : " Write it in the box.";
  return (
    <section className={`mt-5 ${candidates.length <= 12 ? "break-inside-avoid" : ""}`}>
      <div className="break-inside-avoid break-after-avoid border-y-2 border-ink py-2">
        {total > 1 && (
          <p className="text-xs font-semibold">
            Contest {number} of {total}
          </p>
        )}
        <h3>
          {showsTitle && (
            <>
              <Name>{title}</Name>:{" "}
            </>
          )}
          {plural(seats, "seat")}
        </h3>
        <p className="text-sm">{instructionOf(contest, how)}</p>
        {quotas?.text && (
          <p className="text-sm">
            <Name>{quotas.text}</Name> That does not limit your scores.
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
              {[require.includes(index) && "Seated in advance", groupsInWords(candidate), candidate.about].map(
                (line, at) =>
                  line && (
                    <p key={at} className="text-xs">
                      <Name>{line}</Name>
                    </p>
                  ),
              )}
            </div>
            {candidate.withdrawn ? <p className="text-sm font-semibold">Withdrawn</p> : <Marks contest={contest} />}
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

/** One voter's paper. It starts a new page, and each of its pages has the title, the fingerprint and its number. */
export function BallotPaper({ announcement, contests }: BallotPaperProps): ReactNode {
  const { slug, title, commission, fingerprint, isDemo } = announcement;
  return (
    <article className="ballot-paper max-w-3xl border border-edge bg-surface p-3 sm:p-10 print:max-w-none print:border-0 print:p-0">
      {/* A table's head and foot are the only things that every browser repeats on each page. */}
      <div className="ballot-pages print:table print:w-full print:table-fixed">
        <div className="break-inside-avoid print:table-header-group">
          <p className="text-xs font-semibold tracking-widest uppercase">
            Ballot paper{isDemo && " (made up)"} · <Name>{commission}</Name>
          </p>
          <h2 className="my-1">
            <Name>{title}</Name>
          </h2>
          <p className="text-xs wrap-anywhere">{`The rules and the result: ${siteOrigin()}/a/${slug}`}</p>
          <p className="text-xs print:pb-2">
            Fingerprint: <Hex value={fingerprint} />
          </p>
        </div>
        <div className="print:table-cell">
          {contests.map((contest, at) => (
            <PaperContest
              key={contest.slug}
              contest={contest}
              showsTitle={contest.title !== title}
              number={at + 1}
              total={contests.length}
            />
          ))}
          <p className="mt-3 break-before-avoid text-xs">End of the ballot paper. Do not write your name on it.</p>
        </div>
        <div className="hidden break-inside-avoid print:table-footer-group">
          <p className="ballot-continued">Continued on the next page</p>
        </div>
      </div>
    </article>
  );
}
