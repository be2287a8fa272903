import type { ReactNode } from "react";
import { plural } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

export function NoCertificate({ election }: { election: ElectionView }): ReactNode {
  const { slug, voided, certifiedAt, timeZone, signatures, manifest } = election;
  const required = manifest.signaturesRequired;
  if (voided) {
    return (
      <Notice title="A void election has no certificate">
        {certifiedAt ? (
          <p>
            The certificate of <Time at={certifiedAt} zone={timeZone} /> no longer counts. It stays on record in the{" "}
            <Link href={`/e/${slug}/verify`}>audit file</Link>.
          </p>
        ) : (
          <p>It was voided before a result was certified.</p>
        )}
      </Notice>
    );
  }
  return (
    <Notice title="There is no certificate yet">
      {election.state === "open" ? (
        <p>
          Anyone may submit a winner set until <Time at={election.deadline} zone={timeZone} />. The best set is then
          certified {required === 0 ? "at once" : `as soon as it is signed by ${plural(required, "commissioner")}`}.{" "}
          <Link href={`/e/${slug}/leaderboard`}>See the best sets so far</Link>.
        </p>
      ) : (
        <>
          <p>
            The election has closed, and the winners are fixed:{" "}
            <NameList names={election.record.winners} layout="inline" />.
          </p>
          <p>
            The result has {signatures.length} of the {plural(required, "signature")} that it needs.
          </p>
        </>
      )}
    </Notice>
  );
}
