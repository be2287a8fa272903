import type { ReactNode } from "react";

export interface Column<Row> {
  header: string;
  cell: (row: Row, index: number) => ReactNode;
  /** Sets the column flush right, where digits line up in every language, in figures of equal width. */
  numeric?: boolean;
  /** This column names its row. */
  rowHeader?: boolean;
  className?: string;
}

interface TableProps<Row> {
  /** Read by screen readers, and shown only with `showCaption`. Keep it unique on the page. */
  caption: string;
  showCaption?: boolean;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** On a phone, shows each row as a block of labelled lines. Without it, a wide table scrolls in its own box. */
  stack?: boolean;
  rowClassName?: (row: Row) => string | undefined;
}

export function Table<Row>({ caption, showCaption, columns, rows, stack, rowClassName }: TableProps<Row>): ReactNode {
  const classes = columns.map(({ numeric, className }) =>
    [numeric && "text-right tabular-nums", className].filter(Boolean).join(" "),
  );
  return (
    <div role="group" aria-label={caption} tabIndex={0} className="relative overflow-x-auto">
      <table className={`table-plain ${stack ? "table-stacked" : ""}`}>
        <caption className={showCaption ? "pb-2 text-start font-bold" : "sr-only"}>{caption}</caption>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={classes[index] || undefined}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={rowIndex} className={rowClassName?.(row)}>
              {columns.map((column, index) => {
                const Cell = column.rowHeader ? "th" : "td";
                const content = column.cell(row, rowIndex);
                return (
                  <Cell
                    key={index}
                    scope={column.rowHeader ? "row" : undefined}
                    data-label={stack ? column.header : undefined}
                    className={classes[index] || undefined}
                  >
                    {stack ? <div>{content}</div> : content}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
