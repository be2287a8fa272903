import type { ReactNode } from "react";
import { formatQ } from "@/components/ui/format-q.ts";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Time } from "@/components/ui/time.tsx";
import { parseCheckpoint } from "@/lib/audit/checkpoint.ts";
import type { Receipt } from "@/lib/audit/receipt.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { SubmissionView } from "@/lib/elections/views/leaderboard.ts";
import { Fact, Hex, Part, Sheet, Winners } from "./parts.tsx";

interface ReceiptSheetProps {
  election: ElectionView;
  submission: SubmissionView;
  receipt: Receipt;
}

function prospectsOf({ state, record }: ElectionView, { id }: SubmissionView): string {
  if (state === "void") return "The election has since been voided, so it seats nobody.";
  if (id !== record.id) return "The site has signed that it counts. Another set ranks above it.";
  return state === "open"
    ? "The site has signed that it counts, so only a better set can win in its place."
    : "The site has signed that it counts. It was the best set when the election closed.";
}

/** The receipt's file holds candidates by number. This is the same for people, and ends with the file's own text. */
export function ReceiptSheet({ election, submission, receipt }: ReceiptSheetProps): ReactNode {
  const { slug, title, commission, isDemo, timeZone, manifest, fingerprint } = election;
  const { id, winners, q, submittedAt } = submission;
  const checkpoint = parseCheckpoint(receipt.checkpoint);
  return (
    <Sheet commission={commission} kind={`Receipt for submission ${id}`} title={title} isDemo={isDemo}>
      <div className="space-y-4 pb-3 text-center print:space-y-2">
        <p className="text-balance">
          This set was received in time, on <Time at={submittedAt} zone={timeZone} />:
        </p>
        <Winners names={winners} label="The submitted set" />
        <p className="text-balance">
          Its quality (Q) is {formatQ(q, 6)}. {prospectsOf(election, submission)}
        </p>
      </div>
      <Part title="To check this receipt">
        <Fact label="Address">{`${manifest.origin}/e/${slug}/verify`}</Fact>
        <Fact label="Fingerprint">
          <Hex value={fingerprint} />
        </Fact>
        <Fact label="Site’s key">
          <Hex value={manifest.siteKey} />
        </Fact>
        <Fact label="Place in the log">
          <span className="block">
            Entry {formatCount(receipt.index + 1)}, when the log had {plural(checkpoint.size, "entry", "entries")} and
            the root
          </span>
          <Hex value={checkpoint.root} />
        </Fact>
      </Part>
      <Part title="The signed receipt" isLong>
        <Fact label="The check needs the file, so download and keep it. This is its whole text." isLong>
          <span className="block font-mono text-xs break-all print:text-[7pt]" dir="ltr">
            {JSON.stringify(receipt)}
          </span>
        </Fact>
      </Part>
    </Sheet>
  );
}
