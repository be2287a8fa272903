import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Announced, ANNOUNCED_QUESTION, announcedAnswer } from "@/components/check/announced.tsx";
import { Blanks } from "@/components/check/blanks.tsx";
import { CountInputs } from "@/components/check/count-inputs.tsx";
import { RuleList } from "@/components/check/rule-list.tsx";
import { SOLVERS } from "@/components/commission/rules/wording.ts";
import { DeadlineMoves } from "@/components/result/deadline-panel.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { solveCommand } from "@/components/check/solve-command.ts";
import { ButtonRow, DownloadButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";

export const metadata: Metadata = { title: "Rules" };

export default async function RulesPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, manifest, rules, fingerprint, timeZone, publishedAt, deadline, solver } = election;
  const files = `/api/v1/elections/${slug}`;
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Rules"
        lead="These rules are frozen. Only the deadline can change, and only to a later time. The commission may close earlier only once the winners are proved best."
      />
      <Section title="How the winners are chosen">
        <RuleList rules={manifest} notes={{ blank: <Blanks election={election} /> }} />
        <p>
          <Link href="/how-it-works#example">See a small worked example</Link>, or{" "}
          <Link href={`/e/${slug}/sensitivity`}>what other rules would change</Link>.
        </p>
      </Section>

      {manifest.inputs && <CountInputs inputs={manifest.inputs} />}

      <Section title="From publishing to certificate">
        <SummaryList
          rows={[
            {
              label: ANNOUNCED_QUESTION,
              value: (
                <div className="space-y-2">
                  <p className="font-semibold">{announcedAnswer(election)}.</p>
                  <Announced election={election} />
                </div>
              ),
            },
            { label: "Ballots published", value: <Time at={publishedAt} zone={timeZone} /> },
            {
              label: "Deadline",
              value: (
                <>
                  <TimeInBothZones at={deadline} zone={timeZone} />
                  <DeadlineMoves election={election} />
                </>
              ),
            },
            { label: "Who may submit", value: "Anyone, with no account. A set counts once, however often it is sent." },
            { label: "The site’s solver", value: `${SOLVERS[solver].hint} Its sets are scored like anyone’s.` },
          ]}
        />
      </Section>

      <Section
        title="Fingerprint"
        lead="The rules and the ballots are sealed together in one file. Any change to either would change this code. Compare it with the one that the commission announced."
      >
        <Copyable text={fingerprint} label="the fingerprint" />
        <p className="text-muted">The site signs receipts and the certificate with this key.</p>
        <Copyable text={manifest.siteKey} label="the site’s key" />
        <Details summary={`Show the ballots’ hash${manifest.signers.length > 0 ? " and the signers’ keys" : ""}`}>
          <p>The SHA-256 of the published ballots:</p>
          <Copyable text={manifest.ballotsSha256} label="the ballots’ hash" />

          {manifest.signers.map(({ name, publicKey }) => (
            <div key={publicKey} className="space-y-4">
              <p>
                The key of <Name>{name}</Name>:
              </p>
              <Copyable text={publicKey} label={`the key of ${name}`} />
            </div>
          ))}
        </Details>
      </Section>

      <Section
        title="Redo the count"
        lead="With Winnerset on your own computer, download the files below and run this in the same folder. It finds the best set under these rules."
      >
        <Copyable text={solveCommand(manifest, rules.quotas)} label="the command" />
        <ButtonRow>
          <DownloadButton href={`${files}/ballots.csv`}>Download the ballots (CSV)</DownloadButton>
          {rules.quotas.length > 0 && (
            <DownloadButton href={`/e/${slug}/quota-groups.csv`}>Download the quotas’ groups (CSV)</DownloadButton>
          )}
          <DownloadButton href={`${files}/manifest`}>Download the sealed rules (JSON)</DownloadButton>
        </ButtonRow>
      </Section>
    </div>
  );
}
