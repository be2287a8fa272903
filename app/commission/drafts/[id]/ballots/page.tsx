import type { ReactNode } from "react";
import { Uploader } from "@/components/commission/upload/uploader.tsx";
import { Details } from "@/components/ui/details.tsx";
import { plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { reportFacts, reportNotices } from "@/lib/readers/describe-report.ts";
import { doubtUnder } from "@/lib/readers/doubts.ts";
import { nextPath, ownDraft, StepHeader, type DraftPageProps } from "../../steps.tsx";
import { alphabetical } from "../../wording.ts";

export const metadata = { title: "Check what was read" };

const NAMES_UNFOLDED = 60;

export default async function CheckBallotsPage(props: DraftPageProps): Promise<ReactNode> {
  const draft = await ownDraft(props);
  const { id, report, summary } = draft;
  const notices = report ? reportNotices(report) : [];
  const question = doubtUnder(report?.doubts, draft.settings);
  return (
    <>
      <StepHeader
        draft={draft}
        step="ballots"
        title="Check what was read"
        lead={`${report?.format === "combined" ? "The files hold" : "The file holds"} ${plural(summary.voters, "ballot")} for ${plural(summary.candidates.length, "candidate")}. Compare this with your own count.`}
      />
      <div className="max-w-3xl space-y-6">
        {report && <SummaryList rows={reportFacts(report).map(([label, value]) => ({ label, value }))} />}
        {notices.length > 0 && (
          <Notice tone="warn" title="Check these choices">
            <ul className="list-disc space-y-1 pl-5 wrap-anywhere">
              {notices.map((notice, index) => (
                <li key={index}>{notice}</li>
              ))}
            </ul>
          </Notice>
        )}
      </div>
      <Section
        title="Candidates"
        lead="Each of these can win a seat. None should be a column of ids, ages or districts."
      >
        <Details
          summary={`All ${plural(summary.candidates.length, "candidate")}`}
          open={summary.candidates.length <= NAMES_UNFOLDED}
        >
          <NameList names={alphabetical(summary.candidates)} />
        </Details>
      </Section>
      <Section
        title="Is this right?"
        lead="If not, overrule any choice here and read the file again, or choose a corrected file."
      >
        {/* A new reading starts the form afresh. */}
        <Uploader
          key={draft.ballotSetId}
          question={question ? { message: question.message, details: [], help: question.help } : undefined}
          draft={{ id, report, candidates: draft.settings.candidates, next: nextPath(draft) }}
        />
      </Section>
    </>
  );
}
