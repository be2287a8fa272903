import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Table, type Column } from "@/components/ui/table.tsx";
import type { CertifiedRanking } from "@/lib/audit/ranking.ts";
import { t } from "@/lib/language/translate.ts";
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
          {rich("result.order.seatsByLot", { seated: listed(seats.seated), passedOver: listed(seats.passedOver) })}
        </p>
      )}
      {terms.map((group, at) => (
        <p key={at} className={className}>
          {rich("result.order.termsByLot", { names: listed(group) })}
        </p>
      ))}
      {places.map((group, at) => (
        <p key={at} className={className}>
          {rich("result.order.orderByLot", { names: listed(group) })}
        </p>
      ))}
    </>
  );
}

export function RankingTable({ ranking }: { ranking: Omit<NamedRanking, "decidedByLot"> & Terms }): ReactNode {
  const { order, successors, terms } = ranking;
  const columns: Column<string>[] = [
    {
      header: t(terms ? "result.order.winnerAndTermColumn" : "result.order.winnerColumn"),
      rowHeader: true,
      cell: (name, place) => (
        <>
          {place + 1}. <Name>{name}</Name>
          {terms && (
            <span className="block text-sm font-normal text-muted">
              <Name>{termOf(ranking, name) ?? ""}</Name>
            </span>
          )}
        </>
      ),
    },
    {
      header: t("result.order.successorColumn"),
      cell: (name) => (successors[name] === null ? t("result.order.noSuccessor") : <Name>{successors[name]}</Name>),
    },
  ];
  return <Table caption={t("result.order.caption")} columns={columns} rows={order} />;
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
    <Section title={terms ? t("result.order.titleWithTerms") : t("result.order.title")} lead={t("result.order.lead")}>
      <LotSentences {...decidedByLot} seats={hidesSeats ? null : decidedByLot.seats} className="text-sm" />
      <RankingTable ranking={ranking} />
    </Section>
  );
}
