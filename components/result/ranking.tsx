import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Table, type Column } from "@/components/ui/table.tsx";
import type { CertifiedRanking } from "@/lib/audit/ranking.ts";
import type { NamedRanking } from "@/lib/quality/ranking.ts";

type ByLot = CertifiedRanking["decidedByLot"];
type Terms = Partial<Pick<CertifiedRanking, "terms">>;

/** More would crowd the result off the page. The JSON has them all. */
const MOST_NAMES = 30;

const listed = (names: readonly string[]): ReactNode => <NameList names={names} layout="inline" limit={MOST_NAMES} />;

export function termOf({ terms }: Terms, name: string): string | undefined {
  return terms?.find(({ winners }) => winners.includes(name))?.label;
}

/** A sentence for each tie that decided a seat, a term or a place. */
export function LotSentences({
  seats,
  terms = [],
  order = [],
  className,
}: Partial<ByLot> & { className?: string }): ReactNode {
  const places = order.filter((group) => !terms.some((split) => split.join("\n") === group.join("\n")));
  return (
    <>
      {seats && (
        <p className={className}>
          <strong>A tie was decided by lot.</strong> It seated {listed(seats.seated)}, and passed over{" "}
          {listed(seats.passedOver)}.
        </p>
      )}
      {terms.map((group, at) => (
        <p key={at} className={className}>
          <strong>Terms were decided by lot</strong> between {listed(group)}.
        </p>
      ))}
      {places.map((group, at) => (
        <p key={at} className={className}>
          The lot decided the order between {listed(group)}.
        </p>
      ))}
    </>
  );
}

export function RankingTable({ ranking }: { ranking: Omit<NamedRanking, "decidedByLot"> & Terms }): ReactNode {
  const { order, successors, terms } = ranking;
  const columns: Column<string>[] = [
    {
      header: "Winner",
      rowHeader: true,
      cell: (name, place) => (
        <>
          {place + 1}. <Name>{name}</Name>
        </>
      ),
    },
    ...(terms ? [{ header: "Term", cell: (name: string) => <Name>{termOf(ranking, name) ?? ""}</Name> }] : []),
    {
      header: "Successor",
      cell: (name) => (successors[name] === null ? "Nobody within the rules" : <Name>{successors[name]}</Name>),
    },
  ];
  return <Table caption="The winners in order" columns={columns} rows={order} stack={Boolean(terms)} />;
}

export function OrderOfWinners({
  ranking,
  hidesSeats,
}: {
  ranking: NamedRanking & Terms;
  hidesSeats?: boolean;
}): ReactNode {
  const { terms, decidedByLot } = ranking;
  return (
    <Section
      title={terms ? "Order, terms and successors" : "Order and successors"}
      lead="Each next winner is the one who adds most to those before. A successor would come in if that winner alone left."
    >
      <RankingTable ranking={ranking} />
      <LotSentences {...decidedByLot} seats={hidesSeats ? null : decidedByLot.seats} className="text-sm" />
    </Section>
  );
}
