import type { ReactNode } from "react";

export interface SummaryRow {
  label: ReactNode;
  value: ReactNode;
  /** Such as a "Change" link. */
  action?: ReactNode;
}

/** Labelled facts. Rows that are false or null are left out, so that they can be written with `&&`. */
export function SummaryList({ rows }: { rows: readonly (SummaryRow | false | null | undefined)[] }): ReactNode {
  return (
    <dl className="border-t">
      {rows.map(
        (row, index) =>
          row && (
            <div key={index} className="gap-6 border-b py-3 sm:flex">
              <dt className="shrink-0 font-semibold sm:w-48">{row.label}</dt>
              <dd className="min-w-0 grow wrap-anywhere">{row.value}</dd>
              {row.action && <dd className="shrink-0">{row.action}</dd>}
            </div>
          ),
      )}
    </dl>
  );
}
