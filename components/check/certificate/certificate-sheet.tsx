import type { ReactNode } from "react";
import { Announced, announcedAnswer } from "@/components/check/announced.tsx";
import { LotSentences } from "@/components/result/ranking.tsx";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { turnoutInWords } from "@/components/result/turnout.tsx";
import { formatCount, plural } from "@/components/ui/format.ts";
import { formatQ } from "@/components/ui/format-q.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { describeRules, fractionInWords } from "@/lib/quality/describe-rules.ts";
import { Time } from "@/components/ui/time.tsx";
import type { Certificate } from "@/lib/audit/certificate.ts";
import { parseCheckpoint } from "@/lib/audit/checkpoint.ts";
import { COSTS_IGNORED } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { Elected, Successors } from "./elected.tsx";
import { Fact, Hex, NumberedNames, Part, Sheet, ToVerify } from "./parts.tsx";

/** Past these, a value would crowd the result off the page, and is left to the JSON. */
const LONGEST_FRACTION = 240;
const LONGEST_RULE = 400;

/** These have places of their own. */
const TOPICS_ELSEWHERE = ["seats", "terms", "quorum", "lot", "signing"];

function Count({ certificate, election }: { certificate: Certificate; election: ElectionView }): ReactNode {
  const { q, qExact, rules, close, timeZone, voters, turnout } = certificate;
  const lines = describeRules(rules).filter(({ topic }) => !TOPICS_ELSEWHERE.includes(topic));
  return (
    <Part title="The count">
      <Fact label="Quality (Q)">
        {formatQ(q, 6)}
        <span className="block text-xs text-muted print:text-[8pt]">
          {qExact !== null && qExact.length <= LONGEST_FRACTION
            ? `Exactly ${fractionInWords(qExact)}`
            : `More fully, ${q}`}
          {qExact !== null && qExact.length > LONGEST_FRACTION && ". The exact fraction is in the certificate’s JSON."}
        </span>
      </Fact>
      <Fact label="Ballots">{turnout ? turnoutInWords(turnout, rules.quorum) : formatCount(voters)}</Fact>
      {election.summary.ignoresCosts && <Fact label="Costs">{COSTS_IGNORED}</Fact>}
      {lines.map(({ topic, label, text = "", names }) => (
        <Fact key={topic} label={label}>
          <Name>{topic === "rule" && text.length > LONGEST_RULE ? `${text.slice(0, LONGEST_RULE)}…` : text}</Name>
          {names && <NameList names={names} layout="inline" />}
        </Fact>
      ))}
      <Fact label="Deadline">
        <Time at={close.deadline} zone={timeZone} />
      </Fact>
      {close.time < close.deadline && (
        <Fact label="Closed early">
          On <Time at={close.time} zone={timeZone} />, once the winners were proved best.
        </Fact>
      )}
    </Part>
  );
}

function Origins({ election }: { election: ElectionView }): ReactNode {
  const { announcement, fills, manifest, relaxation } = election;
  return (
    <Part title="Where the rules come from">
      <Fact label="Announced before the vote">
        <strong>{announcedAnswer(election)}.</strong>
        {announcement && <Announced election={election} />}
      </Fact>
      {announcement && (
        <Fact label="Announcement’s fingerprint">
          <Hex value={announcement.fingerprint} />
        </Fact>
      )}
      {relaxation && (
        <Fact label="Relaxed quotas">
          <RelaxedQuotas relaxation={relaxation} />
        </Fact>
      )}
      {fills && (
        <Fact label="Vacancy">
          This count fills the place of <NameList layout="inline" names={fills.leaving.map(({ name }) => name)} />, on
          the ballots of {`${manifest.origin}/e/${fills.slug}`}: “<Name>{fills.reason}</Name>”
        </Fact>
      )}
    </Part>
  );
}

function Lot({ certificate: { rules } }: { certificate: Certificate }): ReactNode {
  const lot = describeRules(rules).find(({ topic }) => topic === "lot");
  return (
    <Part title="The lot" isLong>
      <Fact label={<Name>{lot?.text ?? ""}</Name>} isLong>
        <NumberedNames names={rules.lot} />
      </Fact>
    </Part>
  );
}

function Signatures({ certificate: { signatures, timeZone } }: { certificate: Certificate }): ReactNode {
  return (
    <Part title="Signatures">
      {signatures.length === 0 && (
        <Fact label="Commissioners">
          The rules require no signatures, so the result was certified when the election closed.
        </Fact>
      )}
      {signatures.map(({ name, publicKey, time }) => (
        <Fact key={publicKey} label={<Name>{name}</Name>}>
          <span className="block">
            Signed on <Time at={time} zone={timeZone} />, with the key
          </span>
          <Hex value={publicKey} />
        </Fact>
      ))}
    </Part>
  );
}

export function CertificateSheet({
  certificate,
  election,
}: {
  certificate: Certificate;
  election: ElectionView;
}): ReactNode {
  const { title, commission, winners, status, origin, slug } = certificate;
  const checkpoint = parseCheckpoint(certificate.checkpoint);
  return (
    <Sheet commission={commission} kind="Certificate of election" title={title} isDemo={election.isDemo}>
      <div className="space-y-5 pb-3 text-center print:space-y-2 print:pb-1">
        <p>
          {winners.length === 1 ? "Elected to the one seat:" : `Elected to the ${formatCount(winners.length)} seats:`}
        </p>
        <Elected certificate={certificate} />
        <p className="mx-auto max-w-xl text-balance print:text-[10pt]">
          <strong>{status === "optimal" ? "Proved best." : "Not proved best."}</strong>{" "}
          {status === "optimal"
            ? "A checked proof shows that no other winner set is better under the published rules."
            : "This is the best winner set that was submitted before the deadline."}
        </p>
        <LotSentences {...certificate.decidedByLot} className="mx-auto max-w-2xl text-sm print:text-[9pt]" />
        <p className="print:text-[10pt]">
          Certified on <Time at={certificate.certifiedAt} zone={certificate.timeZone} />
        </p>
      </div>
      <Successors certificate={certificate} />
      <Count certificate={certificate} election={election} />
      <Origins election={election} />
      <Signatures certificate={certificate} />
      <ToVerify
        address={`${origin}/e/${slug}/verify`}
        fingerprint={certificate.fingerprint}
        siteKey={certificate.siteKey}
      >
        <Fact label="Final checkpoint">
          <span className="block">{plural(checkpoint.size, "entry", "entries")} in the log, with the root</span>
          <Hex value={checkpoint.root} />
        </Fact>
      </ToVerify>
      <Lot certificate={certificate} />
    </Sheet>
  );
}
