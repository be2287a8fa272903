import type { ReactNode } from "react";
import { Name, NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { Certificate } from "@/lib/audit/certificate.ts";
import { t } from "@/lib/language/translate.ts";
import { Fact, Part, Winners } from "./parts.tsx";

/** In order and by term, where the certificate has those. */
export function Elected({ certificate: { winners, order, terms } }: { certificate: Certificate }): ReactNode {
  if (!terms) return <Winners names={order ?? winners} order={order} />;
  return terms
    .filter((term) => term.winners.length > 0)
    .map(({ label, winners: names }) => (
      <div key={label}>
        <p className="break-after-avoid text-sm font-semibold text-muted print:text-[9pt]">
          {rich("certificate.term", { label: <Name>{label}</Name> })}
        </p>
        <Winners names={names} among={winners} order={order} label={label} />
      </div>
    ));
}

/** Winners go by their numbers here, as one successor often stands for many. */
export function Successors({ certificate: { order, successors } }: { certificate: Certificate }): ReactNode {
  if (!order || !successors) return null;
  const placesOf = (successor: string | null): string[] =>
    order.flatMap((winner, place) => (successors[winner] === successor ? String(place + 1) : []));
  return (
    <Part title={t("certificate.successorsHeading")} isLong>
      {[...new Set(order.map((winner) => successors[winner]))].map((successor, at) => (
        <Fact
          key={at}
          label={rich("certificate.forPlaces", { numbers: <NameList names={placesOf(successor)} layout="inline" /> })}
        >
          {successor === null ? t("certificate.noSuccessor") : <Name>{successor}</Name>}
        </Fact>
      ))}
    </Part>
  );
}
