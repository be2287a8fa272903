"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import { ReportView } from "@/components/check/verify/report/report-view.tsx";
import { verifyInBrowser } from "@/components/check/verify/run-verifier.ts";
import { Button } from "@/components/ui/button.tsx";
import { Checkbox } from "@/components/ui/choices.tsx";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { Report } from "@/lib/audit/run/report.ts";
import { counted } from "@/lib/ballots/wording.ts";
import type { FormAction } from "../form-state.ts";
import { Form } from "../form.tsx";
import { openKeyFile, problemText } from "./key-file.ts";

interface Election {
  slug: string;
  title: string;
  fingerprint: string;
}

interface SignOffProps {
  elections: readonly Election[];
  action: FormAction;
  hidden?: Record<string, string>;
}

type Passed = Election & { report: Report; statement: string };
type Failed = Election & { report?: Report; problem: string };

interface Signed {
  name: string;
  publicKey: string;
  signatures: { slug: string; signature: string }[];
}

async function check(election: Election): Promise<Passed | Failed> {
  try {
    const report = await verifyInBrowser({ bundle: `/e/${election.slug}`, fingerprint: election.fingerprint });
    const { statement, summary } = report;
    return statement ? { ...election, report, statement } : { ...election, report, problem: summary };
  } catch (error) {
    return { ...election, problem: `It could not be checked. ${(error as Error).message}` };
  }
}

/** Signs each result that names this key and lacks its signature, or says why there is none. */
async function signAll(file: File | undefined, passed: readonly Passed[]): Promise<Signed | string> {
  const { publicKey, sign } = await openKeyFile(file);
  const named = passed.flatMap((election) =>
    election.report.signers.filter((one) => one.publicKey === publicKey).map((one) => ({ ...election, ...one })),
  );
  if (named.length === 0)
    return "This election does not name this key. Use the key that was yours when it was published.";
  const [{ name }] = named;
  const signatures = named
    .filter(({ signed }) => !signed)
    .map(({ slug, statement }) => ({ slug, signature: sign(statement) }));
  return signatures.length === 0 ? `${name} has signed already.` : { name, publicKey, signatures };
}

/** Whoever has an API token can name new keys, so no signer may agree to them unawares. */
function OnceAgreed({ passed, children }: { passed: readonly Passed[]; children: ReactNode }): ReactNode {
  const [hasAgreed, setAgreed] = useState(false);
  const warnings = passed.flatMap(({ report }) => (report.signersChanged ? report.warnings : []));
  if (warnings.length === 0) return children;
  return (
    <>
      <Notice tone="warn" title="The signers have changed. Read these warnings before you sign.">
        {warnings.map((warning, index) => (
          <p key={index} className="wrap-anywhere">
            {warning}
          </p>
        ))}
      </Notice>
      <Checkbox
        name="agreed"
        label="I know the new signers, and they say that these keys are theirs."
        checked={hasAgreed}
        onChange={({ target }) => setAgreed(target.checked)}
      />
      {hasAgreed && children}
    </>
  );
}

function SignatureForm({ passed, action, hidden, elections }: SignOffProps & { passed: readonly Passed[] }): ReactNode {
  const [outcome, setOutcome] = useState<Signed | string>();
  const signed = typeof outcome === "object" ? outcome : undefined;

  async function open(event: ChangeEvent<HTMLInputElement>): Promise<void> {
    setOutcome(undefined);
    setOutcome(await signAll(event.target.files?.[0], passed).catch(problemText));
  }

  const submit = signed ? (
    <span>
      Sign {elections.length > 1 && `${counted(signed.signatures.length, "result")} `}as <Name>{signed.name}</Name>
    </span>
  ) : (
    "Sign"
  );
  return (
    <Form action={action} submit={submit} hidden={{ ...hidden, publicKey: signed?.publicKey ?? "" }}>
      {signed?.signatures.map(({ slug, signature }) => (
        <div key={slug} hidden>
          <input type="hidden" name="slug" value={slug} />
          <input type="hidden" name="signature" value={signature} />
        </div>
      ))}
      {/* It has no name, so the file is never sent. */}
      <TextField
        type="file"
        name=""
        id="signature"
        label="Your key file"
        hint="It stays on your computer. Only the signature is sent."
        error={typeof outcome === "string" ? outcome : undefined}
        onChange={open}
      />
    </Form>
  );
}

/** A commissioner signs what their own browser has verified, not what the server says the result is. */
export function SignOff(props: SignOffProps): ReactNode {
  const { elections } = props;
  const [progress, setProgress] = useState<number>();
  const [checked, setChecked] = useState<(Passed | Failed)[]>([]);
  const passed = checked.filter((one) => "statement" in one);
  const failed = checked.filter((one) => "problem" in one);
  const results = elections.length > 1 ? "results" : "result";

  async function checkAll(): Promise<void> {
    if (progress !== undefined) return;
    setChecked([]);
    const done: typeof checked = [];
    for (const election of elections) {
      setProgress(done.length / elections.length);
      done.push(await check(election));
    }
    setChecked(done);
    setProgress(undefined);
  }

  if (!useHydrated()) return <p>Signing in the browser needs JavaScript.</p>;
  return (
    <div className="max-w-3xl space-y-4">
      <p className="max-w-measure">Before you sign, your browser counts the published ballots again.</p>
      <Button
        type="button"
        variant={passed.length > 0 ? "secondary" : "primary"}
        aria-disabled={progress !== undefined}
        onClick={checkAll}
      >
        {checked.length > 0 ? "Check again" : `Check the ${results}`}
      </Button>
      <div role="status" className="space-y-4">
        {progress !== undefined && (
          <progress
            aria-label={`Checking the ${results}`}
            value={progress || undefined}
            className="block h-5 w-full max-w-measure"
          />
        )}
        {failed.map(({ slug, title, problem }) => (
          <Notice
            key={slug}
            tone="bad"
            title={
              <>
                Do not sign <Name>{title}</Name>
              </>
            }
          >
            {problem}
          </Notice>
        ))}
        {passed.length > 0 && (
          <Notice tone="good" title="These winners are the best set submitted">
            <ul className="space-y-1">
              {passed.map(({ slug, report }) => (
                <li key={slug}>
                  <strong>
                    <Name>{report.election.title}</Name>:
                  </strong>{" "}
                  <NameList names={report.result?.winners ?? []} layout="inline" />
                </li>
              ))}
            </ul>
          </Notice>
        )}
      </div>
      {(checked.length === 1 ? checked : failed).map(
        ({ slug, title, report }) =>
          report && (
            <Details
              key={slug}
              summary={
                <>
                  See each check of <Name>{title}</Name>
                </>
              }
              open={!report.ok}
            >
              <ReportView report={report} />
            </Details>
          ),
      )}
      {passed.length > 0 && (
        <OnceAgreed passed={passed}>
          <SignatureForm {...props} passed={passed} />
        </OnceAgreed>
      )}
    </div>
  );
}
