import type { ReactNode } from "react";
import { ButtonRow, DownloadButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { VerifyLimits } from "./verify-limits.tsx";

/** `children` are further downloads, such as the audit file. */
export function VerifyNotes({ command, children }: { command: string; children?: ReactNode }): ReactNode {
  return (
    <>
      <Section
        title="Check without trusting this site"
        lead="A dishonest site could send a dishonest page. For an independent check, download the audit file, which holds the rules, the ballots and the signed log. Open it in the offline verifier: one page that works without any site, best taken from someone other than this one."
      >
        <div className="max-w-measure space-y-4">
          <ButtonRow>
            {children}
            <DownloadButton href="/verify.html">Download the offline verifier</DownloadButton>
          </ButtonRow>
          <p>Or run the same checks with your own copy of Winnerset:</p>
          <Copyable text={command} label="the command" />
        </div>
      </Section>
      <VerifyLimits />
    </>
  );
}
