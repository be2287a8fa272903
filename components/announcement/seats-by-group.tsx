import type { ReactNode } from "react";
import { Meter } from "@/components/charts/meter.tsx";
import { Details } from "@/components/ui/details.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import type { ColumnSeats, GroupSeats } from "@/lib/announcements/seats-by-group.ts";
import { t } from "@/lib/language/translate.ts";

const GROUPS_SHOWN = 12;

function ColumnTable({ column, groups }: ColumnSeats): ReactNode {
  const total = groups.reduce((sum, { seats }) => sum + seats, 0);
  const table = (caption: string, rows: readonly GroupSeats[]): ReactNode => (
    <Table
      caption={caption}
      rows={rows}
      columns={[
        {
          header: column,
          rowHeader: true,
          className: "w-full wrap-anywhere",
          cell: ({ value, seats }) => (
            <>
              {value === null ? (
                <span className="text-muted">{t("announcement.groups.notStated")}</span>
              ) : (
                <Name>{value}</Name>
              )}
              <Meter share={seats / Math.max(1, total)} />
            </>
          ),
        },
        {
          header: t("announcement.groups.seatsColumn"),
          numeric: true,
          cell: ({ seats }) => <strong>{formatCount(seats)}</strong>,
        },
        {
          header: t("announcement.groups.candidatesColumn"),
          numeric: true,
          cell: ({ candidates }) => formatCount(candidates),
        },
      ]}
    />
  );
  const rest = groups.length > GROUPS_SHOWN + 1 ? groups.slice(GROUPS_SHOWN) : [];
  return (
    <div className="min-w-0 space-y-2">
      {table(t("announcement.groups.caption", { column }), groups.slice(0, groups.length - rest.length))}
      {rest.length > 0 && (
        <Details summary={t("announcement.groups.showMore", { count: rest.length })}>
          {table(t("announcement.groups.moreCaption", { column }), rest)}
        </Details>
      )}
    </div>
  );
}

export function SeatsByGroup({ columns }: { columns: readonly ColumnSeats[] }): ReactNode {
  return (
    <div className="grid items-start gap-x-12 gap-y-8 md:grid-cols-2">
      {columns.map((column) => (
        <ColumnTable key={column.column} {...column} />
      ))}
    </div>
  );
}
