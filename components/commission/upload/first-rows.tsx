import type { ReactNode } from "react";
import { Options } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { ColumnRole } from "@/lib/readers/read-options.ts";
import type { ControlProps } from "./controls.tsx";
import { t } from "@/lib/language/translate.ts";

const ROLES: ColumnRole[] = ["candidate", "ticks", "count", "ignore", "voter", "name", "score"];

/** The top of the file as a spreadsheet shows it, with each column's role above it. */
export function FirstRows({
  prefix,
  shape: { columns = [], rows = [], doubtful },
  overrides,
  onChange,
}: ControlProps): ReactNode {
  if (columns.length === 0) return null;
  const roles = columns.map(
    ({ position, role }) => overrides.columns?.[position] || (doubtful?.includes(position) ? "" : role),
  );
  const labels = Object.fromEntries(ROLES.map((role) => [role, t(`reader.controls.roles.${role}`)]));
  const tints = roles.map((role) => (role === "" ? "bg-warn-soft" : role === "ignore" ? "bg-sunken text-muted" : ""));
  return (
    <div className="space-y-1.5">
      <p id={`${prefix}first-rows`} className="font-semibold">
        {t(rows.length > 0 ? "reader.controls.firstRows" : "reader.controls.columns")}
      </p>
      <p className="text-sm text-muted">{t("reader.controls.rolesHint")}</p>
      <div
        role="group"
        aria-labelledby={`${prefix}first-rows`}
        tabIndex={0}
        className="relative overflow-x-auto rounded-md border"
      >
        <table className="border-collapse text-sm [&_td]:px-2 [&_td]:py-1 [&_th]:p-2 [&_th]:text-start">
          <thead>
            <tr className="align-top">
              <th scope="col" className="font-normal text-muted">
                {t("reader.controls.row")}
              </th>
              {columns.map(({ position, letter, heading, role, reason }, index) => (
                <th key={position} scope="col" className={`space-y-1 border-s ${tints[index]}`}>
                  <select
                    id={`${prefix}column-${position}`}
                    className="control w-36 truncate text-sm font-normal"
                    value={roles[index]}
                    onChange={({ target }) =>
                      onChange({ columns: { ...overrides.columns, [position]: target.value as ColumnRole } })
                    }
                  >
                    {roles[index] === "" && <option value="">{t("reader.controls.choose")}</option>}
                    <Options labels={labels} />
                  </select>
                  <label htmlFor={`${prefix}column-${position}`} className="line-clamp-4 w-36">
                    {letter}: <Name>{heading || t("reader.controls.noHeading")}</Name>
                  </label>
                  {role === "ignore" && roles[index] === role && <p className="w-36 text-xs font-normal">{reason}</p>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ number, cells }) => (
              <tr key={number} className="border-t">
                <td className="text-muted tabular-nums">{number}</td>
                {columns.map(({ position }, index) => (
                  <td key={position} className={`border-s ${tints[index]}`}>
                    <span className="block w-36 truncate">
                      <bdi>{cells[position - 1]}</bdi>
                    </span>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
