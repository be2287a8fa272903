// One sheet for all contests. It gathers the certificates that the site signed, and is not signed itself.
import { Fragment, type ReactNode } from "react";
import { Fact, Hex, Part, Sheet, ToVerify } from "@/components/check/certificate/parts.tsx";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { turnoutInWords } from "@/components/result/turnout.tsx";
import { Vacancies } from "@/components/result/who-sits.tsx";
import { LotSentences, termOf } from "@/components/result/ranking.tsx";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Time } from "@/components/ui/time.tsx";
import { seatsByGroup } from "@/lib/announcements/seats-by-group.ts";
import { describeRules } from "@/lib/quality/describe-rules.ts";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import type { Certificate } from "@/lib/audit/certificate.ts";
import { COSTS_IGNORED } from "@/lib/ballots/summary.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { Resignations, WhenAndWhy } from "./amendments.tsx";
import { isFinal, wasCountedEarly } from "./progress.ts";
import { unopposedInWords } from "./wording.ts";

const SMALL_PRINT = "text-xs text-muted print:text-[8pt]";

/** `isOvertaken`: the names above it are no longer the ones that it certifies. */
function Certified({ certificate, isOvertaken }: { certificate?: Certificate; isOvertaken?: boolean }): ReactNode {
  if (!certificate) return null;
  const { voters, status, certifiedAt, timeZone, signatures, fingerprint, decidedByLot } = certificate;
  return (
    <>
      <LotSentences seats={decidedByLot?.seats} terms={decidedByLot?.terms} className={SMALL_PRINT} />
      <p className={SMALL_PRINT}>
        {isOvertaken && "The first count: "}
        {plural(voters, "ballot")}. {status === "optimal" ? "Proved best." : "Not proved best."} Certified on{" "}
        <Time at={certifiedAt} zone={timeZone} format="date" />
        {signatures.length > 0 && (
          <>
            , signed by <NameList names={signatures} layout="inline" />
          </>
        )}
        .
        <span className="block">
          <Hex value={fingerprint} />
        </span>
      </p>
    </>
  );
}

/** One name a line, and a line that wraps is indented, so that two names cannot run together. */
function Elected({
  names,
  left,
  latest,
}: {
  names: readonly string[];
  left: readonly string[];
  latest?: Certificate;
}): ReactNode {
  const inOrder = latest?.order?.filter((name) => names.includes(name)) ?? names;
  return (
    <ul className="font-serif text-lg leading-snug font-bold print:text-[11pt]">
      {inOrder.map((name) => (
        <li key={name} className="pl-4 -indent-4">
          <Name>{name}</Name>
          {latest?.terms && (
            <span className={`font-sans font-normal ${SMALL_PRINT}`}>
              {" "}
              (<Name>{termOf(latest, name) ?? ""}</Name>)
            </span>
          )}
          {left.includes(name) && <span className="font-sans text-sm font-normal"> (has left)</span>}
        </li>
      ))}
    </ul>
  );
}

function Outcome({
  contest,
  zone,
  certificates,
}: { contest: ContestView; zone: string } & Pick<WholeCertificateProps, "certificates">): ReactNode {
  if (!isFinal(contest)) return <p>No certified result yet.</p>;
  const turnout = contest.turnout && turnoutInWords(contest.turnout, contest.quorum);
  if (contest.state === "inquorate") return <p>{turnout}</p>;
  const { election, winners, sitting, vacancies, resignations } = contest;
  const left = resignations.map(({ candidate }) => candidate);
  const quotas = describeRules(contest).find(({ topic }) => topic === "quotas");
  const certificate = election && certificates.get(election.slug);
  const latest = [certificate, ...vacancies.map(({ slug }) => certificates.get(slug))].findLast(Boolean) ?? undefined;
  return (
    <>
      <Elected names={(left.length > 0 ? winners : sitting) ?? []} left={left} latest={latest} />
      <Resignations contest={contest} zone={zone} />
      {turnout && <p className={SMALL_PRINT}>{turnout}</p>}
      {election?.summary.ignoresCosts && <p className={SMALL_PRINT}>{COSTS_IGNORED}</p>}
      {quotas?.text && (
        <p className={SMALL_PRINT}>
          <Name>{quotas.text}</Name>
        </p>
      )}
      <RelaxedQuotas relaxation={contest.relaxation} />
      {certificate ? (
        <Certified certificate={certificate} isOvertaken={vacancies.length > 0} />
      ) : (
        <p className={SMALL_PRINT}>Unopposed. {unopposedInWords(contest)}</p>
      )}
      {vacancies.map((vacancy) => (
        <Fragment key={vacancy.slug}>
          <Vacancies vacancies={[vacancy]} />
          <Certified certificate={certificates.get(vacancy.slug)} />
        </Fragment>
      ))}
    </>
  );
}

interface WholeCertificateProps {
  announcement: AnnouncementView;
  /** By the election's slug. */
  certificates: ReadonlyMap<string, Certificate>;
}

export function WholeCertificate({ announcement, certificates }: WholeCertificateProps): ReactNode {
  const { slug, title, commission, isDemo, contests, withdrawals, timeZone, publishedAt, votingOpens } = announcement;
  const final = contests.filter(isFinal);
  const isWhole = final.length === contests.length;
  const columns = seatsByGroup(final);
  const titles = new Map(contests.map((contest) => [contest.slug, contest.title]));
  return (
    <Sheet
      commission={commission}
      kind={isWhole ? "Certificate of election" : "Partial certificate"}
      title={title}
      isDemo={isDemo}
    >
      <p className="mx-auto max-w-xl text-center text-balance print:text-[10pt]">
        {!isWhole && (
          <strong>
            Final so far: {formatCount(final.length)} of {plural(contests.length, "contest")}.{" "}
          </strong>
        )}
        The candidates and rules were announced on <Time at={publishedAt} zone={timeZone} />, for voting from{" "}
        <Time at={votingOpens} zone={timeZone} />.{" "}
        {wasCountedEarly(announcement) && <strong>Ballots were published before then.</strong>}
      </p>
      {columns.length > 0 && (
        <Part title="Seats by group">
          {columns.map(({ column, groups }) => (
            <Fact key={column} label={<Name>{column}</Name>}>
              {groups
                .filter(({ seats }) => seats > 0)
                .map(({ value, seats }, at) => (
                  <span key={at}>
                    {at > 0 && "; "}
                    {value === null ? "not stated" : <Name>{value}</Name>}: {formatCount(seats)}
                  </span>
                ))}
            </Fact>
          ))}
        </Part>
      )}
      <Part title="Elected" isLong>
        {contests.map((contest) => (
          <div
            key={contest.slug}
            className="break-inside-avoid gap-4 border-b py-2 last:border-0 sm:flex print:flex print:py-1"
          >
            <dt className="shrink-0 font-semibold sm:w-36 print:w-28">
              <Name>{contest.title}</Name>
              <span className="block font-normal text-muted">{plural(contest.seats, "seat")}</span>
            </dt>
            <dd className="min-w-0 space-y-0.5">
              <Outcome contest={contest} zone={timeZone} certificates={certificates} />
            </dd>
          </div>
        ))}
      </Part>
      {withdrawals.length > 0 && (
        <Part title="Withdrawals" isLong>
          {withdrawals.map((withdrawal, at) => (
            <Fact key={at} label={<Name>{withdrawal.candidate}</Name>}>
              From <Name>{titles.get(withdrawal.contest) ?? ""}</Name>, on{" "}
              <WhenAndWhy {...withdrawal} zone={timeZone} />
            </Fact>
          ))}
        </Part>
      )}
      <ToVerify
        address={`${siteOrigin()}/a/${slug}`}
        fingerprint={announcement.fingerprint}
        siteKey={announcement.siteKey}
      >
        <Fact label="What is signed">
          The announcement, and for each count a certificate of its own, whose fingerprint is under its winners.
        </Fact>
      </ToVerify>
    </Sheet>
  );
}
