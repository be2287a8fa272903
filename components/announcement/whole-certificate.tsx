// One sheet for all contests. It gathers the certificates that the site signed, and is not signed itself.
import { Fragment, type ReactNode } from "react";
import { Fact, Hex, Part, Sheet, ToVerify } from "@/components/check/certificate/parts.tsx";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { turnoutInWords } from "@/components/result/turnout.tsx";
import { Vacancies } from "@/components/result/who-sits.tsx";
import { LotSentences, termOf } from "@/components/result/ranking.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import { seatsByGroup } from "@/lib/announcements/seats-by-group.ts";
import { describeRules } from "@/lib/quality/describe-rules.ts";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import type { Certificate } from "@/lib/audit/certificate.ts";
import { t } from "@/lib/language/translate.ts";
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
        {t(isOvertaken ? "announcement.certificate.firstCount" : "announcement.ballots", { count: voters })}{" "}
        {t(status === "optimal" ? "announcement.proved" : "announcement.unproved")}{" "}
        {rich(
          signatures.length > 0 ? "announcement.certificate.certifiedAndSigned" : "announcement.certificate.certified",
          {
            date: <Time at={certifiedAt} zone={timeZone} format="date" />,
            names: <NameList names={signatures} layout="inline" />,
          },
        )}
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
        <li key={name} className="ps-4 -indent-4">
          <Name>{name}</Name>
          {latest?.terms && (
            <span className={`font-sans font-normal ${SMALL_PRINT}`}>
              {" "}
              <span className="inline-block indent-0">
                (<Name>{termOf(latest, name) ?? ""}</Name>)
              </span>
            </span>
          )}
          {left.includes(name) && (
            <span className="font-sans text-sm font-normal"> {t("announcement.certificate.hasLeft")}</span>
          )}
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
  if (!isFinal(contest)) return <p>{t("announcement.certificate.noResult")}</p>;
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
      {election?.summary.ignoresCosts && <p className={SMALL_PRINT}>{t("frame.costsIgnored")}</p>}
      {quotas?.text && (
        <p className={SMALL_PRINT}>
          <Name>{quotas.text}</Name>
        </p>
      )}
      <RelaxedQuotas relaxation={contest.relaxation} />
      {certificate ? (
        <Certified certificate={certificate} isOvertaken={vacancies.length > 0} />
      ) : (
        <p className={SMALL_PRINT}>
          {t("announcement.certificate.unopposed")} {unopposedInWords(contest)}
        </p>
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
      kind={isWhole ? t("announcement.certificate.whole") : t("announcement.certificate.partial")}
      title={title}
      isDemo={isDemo}
    >
      <p className="mx-auto max-w-xl text-center text-balance print:text-[10pt]">
        {!isWhole && (
          <strong>{t("announcement.certificate.finalSoFar", { final: final.length, count: contests.length })} </strong>
        )}
        {rich("announcement.certificate.announced", {
          time: <Time at={publishedAt} zone={timeZone} />,
          opens: <Time at={votingOpens} zone={timeZone} />,
        })}{" "}
        {wasCountedEarly(announcement) && <strong>{t("announcement.certificate.early")}</strong>}
      </p>
      {columns.length > 0 && (
        <Part title={t("announcement.groups.heading")}>
          {columns.map(({ column, groups }) => (
            <Fact key={column} label={<Name>{column}</Name>}>
              {groups
                .filter(({ seats }) => seats > 0)
                .map(({ value, seats }, at) => (
                  <span key={at}>
                    {at > 0 && "; "}
                    {value === null ? t("announcement.certificate.notStated") : <Name>{value}</Name>}:{" "}
                    {formatCount(seats)}
                  </span>
                ))}
            </Fact>
          ))}
        </Part>
      )}
      <Part title={t("announcement.certificate.electedHeading")} isLong>
        {contests.map((contest) => (
          <div
            key={contest.slug}
            className="break-inside-avoid gap-4 border-b py-2 last:border-0 sm:flex print:flex print:py-1"
          >
            <dt className="shrink-0 font-semibold sm:w-36 print:w-28">
              <Name>{contest.title}</Name>
              <span className="block font-normal text-muted">{t("common.seats", { count: contest.seats })}</span>
            </dt>
            <dd className="min-w-0 space-y-0.5">
              <Outcome contest={contest} zone={timeZone} certificates={certificates} />
            </dd>
          </div>
        ))}
      </Part>
      {withdrawals.length > 0 && (
        <Part title={t("announcement.withdrawals.heading")} isLong>
          {withdrawals.map((withdrawal, at) => (
            <Fact key={at} label={<Name>{withdrawal.candidate}</Name>}>
              {rich("announcement.certificate.withdrawnFrom", {
                contest: <Name>{titles.get(withdrawal.contest) ?? ""}</Name>,
              })}{" "}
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
        <Fact label={t("announcement.certificate.signedLabel")}>{t("announcement.certificate.signed")}</Fact>
      </ToVerify>
    </Sheet>
  );
}
