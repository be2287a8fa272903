import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

export function NoCertificate({ election }: { election: ElectionView }): ReactNode {
  const { slug, voided, certifiedAt, timeZone, signatures, manifest } = election;
  const required = manifest.signaturesRequired;
  if (voided) {
    return (
      <Notice title={t("certificate.none.voidTitle")}>
        {certifiedAt ? (
          <p>
            {rich("certificate.none.withdrawn", {
              time: <Time at={certifiedAt} zone={timeZone} />,
              link: (text) => <Link href={`/e/${slug}/verify`}>{text}</Link>,
            })}
          </p>
        ) : (
          <p>{t("certificate.none.voidedBefore")}</p>
        )}
      </Notice>
    );
  }
  return (
    <Notice title={t("certificate.none.title")}>
      {election.state === "open" ? (
        <p>
          {rich("certificate.none.open", {
            time: <Time at={election.deadline} zone={timeZone} />,
            count: required,
            link: (text) => <Link href={`/e/${slug}/leaderboard`}>{text}</Link>,
          })}
        </p>
      ) : (
        <>
          <p>
            {rich("certificate.none.closed", { names: <NameList names={election.record.winners} layout="inline" /> })}
          </p>
          <p>{t("certificate.none.signatures", { count: signatures.length, required })}</p>
        </>
      )}
    </Notice>
  );
}
