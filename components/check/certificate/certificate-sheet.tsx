import type { ReactNode } from "react";
import { Announced, announcedAnswer } from "@/components/check/announced.tsx";
import { LotSentences } from "@/components/result/ranking.tsx";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { turnoutInWords } from "@/components/result/turnout.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { formatQ } from "@/components/ui/format-q.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { describeRules, fractionInWords } from "@/lib/quality/describe-rules.ts";
import { Time } from "@/components/ui/time.tsx";
import type { Certificate } from "@/lib/audit/certificate.ts";
import { parseCheckpoint } from "@/lib/audit/checkpoint.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { Elected, Successors } from "./elected.tsx";
import { Fact, Hex, NumberedNames, Part, Sheet, ToVerify } from "./parts.tsx";

/** Past these, a value would crowd the result off the page, and is left to the JSON. */
const LONGEST_FRACTION = 240;
const LONGEST_RULE = 400;

/** These have places of their own. */
const TOPICS_ELSEWHERE = ["seats", "terms", "quorum", "lot", "signing"];

function Count({ certificate, election }: { certificate: Certificate; election: ElectionView }): ReactNode {
  const { q, qExact, rules, close, voters, turnout } = certificate;
  const { timeZone } = election;
  const lines = describeRules(rules).filter(({ topic }) => !TOPICS_ELSEWHERE.includes(topic));
  return (
    <Part title={t("certificate.countHeading")}>
      <Fact label={t("certificate.qualityLabel")}>
        {formatQ(q, 6)}
        <span className="block text-xs text-muted print:text-[8pt]">
          {qExact !== null && qExact.length <= LONGEST_FRACTION
            ? t("certificate.exactly", { fraction: fractionInWords(qExact) })
            : t(qExact === null ? "certificate.moreFully" : "certificate.moreFullyWithJson", { quality: q })}
        </span>
      </Fact>
      <Fact label={t("certificate.ballotsLabel")}>
        {turnout ? turnoutInWords(turnout, rules.quorum) : formatCount(voters)}
      </Fact>
      {election.summary.ignoresCosts && (
        <Fact label={t("certificate.costsLabel")}>{t("certificate.costsIgnored")}</Fact>
      )}
      {lines.map(({ topic, label, text = "", names }) => (
        <Fact key={topic} label={label}>
          <Name>{topic === "rule" && text.length > LONGEST_RULE ? `${text.slice(0, LONGEST_RULE)}…` : text}</Name>
          {names && <NameList names={names} layout="inline" />}
        </Fact>
      ))}
      <Fact label={t("certificate.deadlineLabel")}>
        <Time at={close.deadline} zone={timeZone} />
      </Fact>
      {close.time < close.deadline && (
        <Fact label={t("certificate.closedEarlyLabel")}>
          {rich("certificate.closedEarly", { time: <Time at={close.time} zone={timeZone} /> })}
        </Fact>
      )}
    </Part>
  );
}

function Origins({ election }: { election: ElectionView }): ReactNode {
  const { announcement, fills, manifest, relaxation } = election;
  return (
    <Part title={t("certificate.originsHeading")}>
      <Fact label={t("certificate.announcedLabel")}>
        <strong>{announcedAnswer(election)}.</strong>
        {announcement && <Announced election={election} />}
      </Fact>
      {announcement && (
        <Fact label={t("certificate.announcementFingerprintLabel")}>
          <Hex value={announcement.fingerprint} />
        </Fact>
      )}
      {relaxation && (
        <Fact label={t("certificate.relaxedLabel")}>
          <RelaxedQuotas relaxation={relaxation} />
        </Fact>
      )}
      {fills && (
        <Fact label={t("certificate.vacancyLabel")}>
          {rich("certificate.fills", {
            names: <NameList layout="inline" names={fills.leaving.map(({ name }) => name)} />,
            address: `${manifest.origin}/e/${fills.slug}`,
            reason: <Name>{fills.reason}</Name>,
          })}
        </Fact>
      )}
    </Part>
  );
}

function Lot({ certificate: { rules } }: { certificate: Certificate }): ReactNode {
  const lot = describeRules(rules).find(({ topic }) => topic === "lot");
  return (
    <Part title={t("certificate.lotHeading")} isLong>
      <Fact label={<Name>{lot?.text ?? ""}</Name>} isLong>
        <NumberedNames names={rules.lot} />
      </Fact>
    </Part>
  );
}

function Signatures({ certificate: { signatures, timeZone } }: { certificate: Certificate }): ReactNode {
  return (
    <Part title={t("certificate.signaturesHeading")}>
      {signatures.length === 0 && (
        <Fact label={t("certificate.commissionersLabel")}>{t("certificate.noSignatures")}</Fact>
      )}
      {signatures.map(({ name, publicKey, time }) => (
        <Fact key={publicKey} label={<Name>{name}</Name>}>
          <span className="block">{rich("certificate.signed", { time: <Time at={time} zone={timeZone} /> })}</span>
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
    <Sheet commission={commission} kind={t("certificate.title")} title={title} isDemo={election.isDemo}>
      <div className="space-y-5 pb-3 text-center print:space-y-2 print:pb-1">
        <p>{t("certificate.elected", { count: winners.length })}</p>
        <Elected certificate={certificate} />
        <p className="mx-auto max-w-xl text-balance print:text-[10pt]">
          {rich(status === "optimal" ? "certificate.proved" : "certificate.unproved")}
        </p>
        <LotSentences {...certificate.decidedByLot} className="mx-auto max-w-2xl text-sm print:text-[9pt]" />
        <p className="print:text-[10pt]">
          {rich("certificate.certified", { time: <Time at={certificate.certifiedAt} zone={certificate.timeZone} /> })}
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
        <Fact label={t("certificate.checkpointLabel")}>
          <span className="block">{t("certificate.checkpoint", { count: checkpoint.size })}</span>
          <Hex value={checkpoint.root} />
        </Fact>
      </ToVerify>
      <Lot certificate={certificate} />
    </Sheet>
  );
}
