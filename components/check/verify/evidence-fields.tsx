import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";

function CodeField(props: { name: string; label: string; hint: string }): ReactNode {
  return <TextField {...props} autoComplete="off" spellCheck={false} />;
}

/** What a visitor has from elsewhere, for the site's files to be held against. */
export function EvidenceFields({ isAnnouncement }: { isAnnouncement?: boolean }): ReactNode {
  return (
    <Details summary="Add a receipt, the site’s key or a fingerprint (optional)">
      <TextField
        name="receipts"
        type="file"
        multiple
        accept=".json,application/json"
        label="Your receipt"
        hint="The file you were given for a submission. With it, the checks show whether that submission was dropped."
      />
      <CodeField
        name="key"
        label="The site’s key"
        hint="64 digits and letters. Take it from somewhere other than the site, such as the official notice of the election."
      />
      <CodeField
        name="announcement"
        label="The announcement’s fingerprint"
        hint="The long code on the ballot paper, or in the notice before the vote. With it, the checks show whether the rules were changed since."
      />
      {!isAnnouncement && (
        <CodeField
          name="fingerprint"
          label="The election’s fingerprint"
          hint="The long code given out when the ballots were published. With it, the checks show whether ballots or rules were swapped since."
        />
      )}
      <TextField
        name="saved"
        type="file"
        multiple
        accept=".txt,text/plain,.json,application/json"
        label="A checkpoint or an announcement that you saved"
        hint="A checkpoint is the site’s signed note of its log at one moment. With either file, the checks show whether the site has taken anything back."
      />
    </Details>
  );
}
