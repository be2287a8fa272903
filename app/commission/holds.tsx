import type { ReactNode } from "react";
import { CatchUpForm } from "@/components/commission/catch-up-form.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { NameLink } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Time } from "@/components/ui/time.tsx";
import { listHolds, type Held } from "@/lib/restoring/holds.ts";
import { t } from "@/lib/language/translate.ts";

function stateOf({ state, cause }: Held): string {
  if (cause === "outage") return "Stopped by an outage";
  if (state === "announcement") return "Announced";
  return state === "draft" ? "Draft" : t(`frame.states.${state}`);
}

function HeldName({ address, title, state }: Held): ReactNode {
  if (state === "draft") return "Not published";
  const [, area, slug] = address.split("/");
  return (
    <NameLink href={`/commission/${area === "a" ? "announcements" : "elections"}/${slug}`}>{title ?? slug}</NameLink>
  );
}

function WaysOn(): ReactNode {
  return (
    <>
      <ol className="max-w-measure list-decimal space-y-2 pl-6">
        <li>Ask the candidates and signers for the newest files that they kept, and bring them below.</li>
        <li>If nothing is then missing, ask the site’s operator to release it. An open election gets its time back.</li>
        <li>If something may be missing, open it, and void or cancel it. Give a draft another address.</li>
      </ol>
      <CatchUpForm />
    </>
  );
}

export async function Holds({ commissionId }: { commissionId: string }): Promise<ReactNode> {
  const holds = await listHolds(commissionId);
  if (holds.length === 0) return null;
  const wasRestored = holds.some(({ cause }) => cause === "restore");
  return (
    <Section
      title="On hold"
      lead={
        wasRestored
          ? "The site was restored from a backup, and may have lost what it signed afterwards. It signs nothing new about these until that is settled."
          : "These lost time to an outage, and cannot get it back. Void each and count it again, or ask the site’s operator to let it close as it stands."
      }
    >
      {wasRestored && <WaysOn />}
      <Table
        caption="On hold"
        stack
        rows={holds}
        columns={[
          { header: "Election", rowHeader: true, cell: (held) => <HeldName {...held} /> },
          { header: "Address", cell: ({ address }) => <span className="wrap-anywhere">{address}</span> },
          {
            header: "State",
            cell: stateOf,
          },
          { header: "As of", cell: ({ since }) => <Time at={since} zone="UTC" /> },
        ]}
      />
    </Section>
  );
}
