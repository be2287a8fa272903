import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Announced, announcedAnswer } from "@/components/check/announced.tsx";
import { Blanks } from "@/components/check/blanks.tsx";
import { CountInputs } from "@/components/check/count-inputs.tsx";
import { RuleList } from "@/components/check/rule-list.tsx";
import { DeadlineMoves } from "@/components/result/deadline-panel.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { solveCommand } from "@/components/check/solve-command.ts";
import { ButtonRow, DownloadButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("rulesPage.title") });

export default async function RulesPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, manifest, rules, fingerprint, timeZone, publishedAt, deadline, solver } = election;
  const files = `/api/v1/elections/${slug}`;
  return (
    <div className="max-w-4xl">
      <PageHeader title={t("rulesPage.title")} lead={t("rulesPage.lead")} />
      <Section title={t("rulesPage.chosenHeading")}>
        <RuleList rules={manifest} notes={{ blank: <Blanks election={election} /> }} />
        <p>
          {rich("rulesPage.more", {
            example: (text) => <Link href="/how-it-works#example">{text}</Link>,
            others: (text) => <Link href={`/e/${slug}/sensitivity`}>{text}</Link>,
          })}
        </p>
      </Section>

      {manifest.inputs && <CountInputs inputs={manifest.inputs} />}

      <Section title={t("rulesPage.stagesHeading")}>
        <SummaryList
          rows={[
            {
              label: t("check.announced.question"),
              value: (
                <div className="space-y-2">
                  <p className="font-semibold">{announcedAnswer(election)}.</p>
                  <Announced election={election} />
                </div>
              ),
            },
            { label: t("rulesPage.publishedLabel"), value: <Time at={publishedAt} zone={timeZone} /> },
            {
              label: t("rulesPage.deadlineLabel"),
              value: (
                <>
                  <TimeInBothZones at={deadline} zone={timeZone} />
                  <DeadlineMoves election={election} />
                </>
              ),
            },
            { label: t("rulesPage.whoLabel"), value: t("rulesPage.who") },
            { label: t("rulesPage.solverLabel"), value: t(`rulesPage.solver.${solver}`) },
          ]}
        />
      </Section>

      <Section title={t("rulesPage.fingerprintHeading")} lead={t("rulesPage.fingerprintLead")}>
        <Copyable text={fingerprint} label={t("rulesPage.copyFingerprint")} />
        <p className="text-muted">{t("rulesPage.siteKey")}</p>
        <Copyable text={manifest.siteKey} label={t("rulesPage.copySiteKey")} />
        <Details summary={t(manifest.signers.length > 0 ? "rulesPage.showHashAndKeys" : "rulesPage.showHash")}>
          <p>{t("rulesPage.hash")}</p>
          <Copyable text={manifest.ballotsSha256} label={t("rulesPage.copyHash")} />

          {manifest.signers.map(({ name, publicKey }) => (
            <div key={publicKey} className="space-y-4">
              <p>{rich("rulesPage.signersKey", { name: <Name>{name}</Name> })}</p>
              <Copyable text={publicKey} label={t("rulesPage.copySignersKey", { name })} />
            </div>
          ))}
        </Details>
      </Section>

      <Section title={t("rulesPage.redoHeading")} lead={t("rulesPage.redoLead")}>
        <Copyable text={solveCommand(manifest, rules.quotas)} label={t("check.copyCommand")} />
        <ButtonRow>
          <DownloadButton href={`${files}/ballots.csv`}>{t("rulesPage.downloadBallots")}</DownloadButton>
          {rules.quotas.length > 0 && (
            <DownloadButton href={`/e/${slug}/quota-groups.csv`}>{t("rulesPage.downloadGroups")}</DownloadButton>
          )}
          <DownloadButton href={`${files}/manifest`}>{t("rulesPage.downloadRules")}</DownloadButton>
        </ButtonRow>
      </Section>
    </div>
  );
}
