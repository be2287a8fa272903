import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice, type Tone } from "@/components/ui/notice.tsx";
import type { FollowedBallot } from "@/lib/envelopes/follow-ballot.ts";
import { ScoreList } from "./score-list.tsx";

const NOT_IN = "Your ballot is not in the count";
const EVIDENCE = "Tell the commission and the candidates, and save your receipt.";

const WORDS: Record<string, readonly [tone: Tone, title: string, detail: string]> = {
  counted: ["good", "Your ballot is in the count", "The published ballots hold your tracker, beside these scores."],
  sealed: ["info", "Your ballot is in the box", "The count has not been published yet. Check again once it is."],
  unopposed: [
    "info",
    "This contest needs no count",
    "Your ballot arrived, but candidates withdrew until no more stood than there are seats.",
  ],
  inquorate: [
    "info",
    "Too few voted, so no ballots are published",
    "Your ballot arrived, and counted towards the turnout.",
  ],
  cancelled: ["info", "This vote was cancelled", "Your ballot arrived, and will not be counted."],
  replaced: [
    "warn",
    "This ballot was replaced by a later one",
    "If you voted again on another device, check there. If you did not, someone else used your code: tell the commission.",
  ],
  altered: [
    "bad",
    NOT_IN,
    `Your envelope is in the box, but the published ballots do not hold these scores. ${EVIDENCE}`,
  ],
  missing: ["bad", NOT_IN, `The site signed for your envelope, and it is not in the box. ${EVIDENCE}`],
  unsent: ["bad", NOT_IN, "It never reached the site: your connection failed, or voting had closed."],
};

function wordsFor({ fate, uncounted, wasAcknowledged }: FollowedBallot): (typeof WORDS)[string] {
  if (fate === "missing" && !wasAcknowledged) return WORDS.unsent;
  return WORDS[fate === "sealed" ? (uncounted ?? fate) : fate];
}

export function BallotFate({ ballot }: { ballot: FollowedBallot }): ReactNode {
  const { contest, scores, tracker, election } = ballot;
  const [tone, title, detail] = wordsFor(ballot);
  return (
    <section className="space-y-3">
      <h3>
        <Name>{contest.title}</Name>
      </h3>
      <Notice tone={tone} title={title}>
        <p>{detail}</p>
      </Notice>
      <ScoreList contest={contest} scores={scores} />
      <p className="text-sm text-muted">
        Your tracker: <code className="wrap-anywhere">{tracker}</code>
      </p>
      {election && (
        <p>
          <Link href={`/e/${election}`}>See the result</Link>
        </p>
      )}
    </section>
  );
}
