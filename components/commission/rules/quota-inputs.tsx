"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { describedBy, fieldClass, FieldNotes, Options } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useRememberedState } from "@/components/ui/use-form-memory.ts";
import type { ListedCandidate } from "@/lib/ballots/listed-candidate.ts";
import { groupOf, groupsOf } from "@/lib/commissions/forms/candidate-rows.ts";
import { quotaRowsOf, quotasOf, type QuotaRow, type QuotaTable } from "@/lib/commissions/forms/quota-rows.ts";
import { EACH_VALUE } from "@/lib/quality/quotas/quota.ts";
import { describeQuota } from "@/lib/quality/quotas/wording.ts";
import type { QuotaOption } from "@/lib/quality/rules.ts";
import { useFieldError } from "../inputs.tsx";
import { RemoveButton } from "../remove-button.tsx";

type Groups = ReadonlyMap<string, readonly string[]>;
const BOUNDS = { most: "At most", least: "At least", exactly: "Exactly" };

function replaced<Item>(items: readonly Item[], index: number, item: Item | null): Item[] {
  return item ? items.with(index, item) : items.toSpliced(index, 1);
}

interface RowProps {
  row: QuotaRow;
  label: string;
  groups: Groups;
  onChange: (row: QuotaRow | null) => void;
}

function QuotaSentence({ row, label, groups, onChange }: RowProps): ReactNode {
  const options = new Map(
    [...groups]
      .flatMap(([column, values]) => [EACH_VALUE, ...values].map((value) => ({ column, value })))
      // A group that has lost its last candidate stays in view, so that the quota does not move to another.
      .concat({ column: row.column, value: row.value })
      .map((group) => [
        JSON.stringify(group),
        group.value === EACH_VALUE ? `each ${group.column}` : `${group.column}: ${group.value}`,
      ]),
  );
  return (
    <div role="group" aria-label={label} className="flex flex-wrap items-center gap-2">
      <select
        aria-label="Limit"
        className="control w-auto"
        value={row.bound}
        onChange={({ target }) => onChange({ ...row, bound: target.value as QuotaRow["bound"] })}
      >
        <Options labels={BOUNDS} />
      </select>
      <input
        aria-label="Seats"
        inputMode="numeric"
        className="control w-16"
        value={row.count}
        onChange={({ target }) => onChange({ ...row, count: target.value })}
      />
      from
      <select
        aria-label="Group"
        className="control w-44 grow"
        value={JSON.stringify({ column: row.column, value: row.value })}
        onChange={({ target }) => onChange({ ...row, ...JSON.parse(target.value) })}
      >
        {[...options].map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
      <RemoveButton subject={label} onClick={() => onChange(null)} />
    </div>
  );
}

interface StayingProps {
  table: QuotaTable;
  candidates: readonly ListedCandidate[];
  onChange: (staying: QuotaTable["staying"]) => void;
}

function StayingMembers({ table, candidates, onChange }: StayingProps): ReactNode {
  const { rows, staying } = table;
  const limited = [...groupsOf(candidates)].filter(([column]) => rows.some((row) => row.column === column));
  const left = quotasOf({ rows: rows.filter(({ count }) => /^\s*\d+\s*$/.test(count)), staying }, candidates);
  return (
    <div className="space-y-3 pt-2">
      <p className="text-sm text-muted">
        Do members who are not up for election count towards these limits? Add each, and the limits are lowered for you.
      </p>
      {staying.map((member, index) => (
        <div key={index} role="group" aria-label={`Member ${index + 1}`} className="flex flex-wrap items-center gap-2">
          <span className="shrink-0">Member {index + 1}</span>
          {limited.map(([column, values]) => (
            <select
              key={column}
              aria-label={column}
              className="control w-44 grow"
              value={groupOf({ groups: member }, column)}
              onChange={({ target }) => onChange(replaced(staying, index, { ...member, [column]: target.value }))}
            >
              <option value="">{column}: none of these</option>
              {values.map((value) => (
                <option key={value} value={value}>
                  {column}: {value}
                </option>
              ))}
            </select>
          ))}
          <RemoveButton subject={`member ${index + 1}`} onClick={() => onChange(replaced(staying, index, null))} />
        </div>
      ))}
      <Button type="button" variant="secondary" small onClick={() => onChange([...staying, {}])}>
        Add a member who stays on
      </Button>
      {staying.length > 0 && (
        <Notice role="status" title="So among those elected now">
          <ul className="list-disc pl-5">
            {left.map((quota, index) => (
              <li key={index}>
                <Name>{describeQuota(quota)}</Name>
              </li>
            ))}
            {left.length === 0 && <li>No limit is left to meet.</li>}
          </ul>
          <p className="text-sm">These are the limits that are saved and published. Say why in the description.</p>
        </Notice>
      )}
    </div>
  );
}

interface QuotaInputsProps {
  quotas: readonly QuotaOption[] | undefined;
  candidates: readonly ListedCandidate[];
  prefix?: string;
  /** The quotas hold in each of several contests, so no member stays on in all of them. */
  isShared?: boolean;
}

export function QuotaInputs({ quotas = [], candidates, prefix = "", isShared }: QuotaInputsProps): ReactNode {
  const id = `${prefix}quotas`;
  const [typed, setTable] = useRememberedState<QuotaTable>(id, () => ({ rows: quotaRowsOf(quotas), staying: [] }));
  const table = isShared ? { ...typed, staying: [] } : typed;
  const { rows } = table;
  const error = useFieldError(id);
  const groups = groupsOf(candidates);
  const [column] = groups.keys();
  const hint =
    column === undefined
      ? "For a rule such as “at most 2 from each Employer” or “at least 3 women”, first give the candidates their groups, above."
      : `Such as “at most 2 from each ${column}”. The winners are the best set that keeps to every quota.${isShared ? " Each holds in every contest on its own." : ""}`;
  return (
    <fieldset id={id} className={fieldClass(error)} aria-describedby={describedBy(id, { hint, error })}>
      <legend className="font-semibold">Quotas (optional)</legend>
      <FieldNotes id={id} hint={hint} error={error} />
      <input type="hidden" name={id} value={JSON.stringify(table)} />
      <div className="space-y-3">
        {rows.map((row, index) => (
          <QuotaSentence
            key={index}
            row={row}
            label={`Quota ${index + 1}`}
            groups={groups}
            onChange={(changed) => setTable({ ...typed, rows: replaced(rows, index, changed) })}
          />
        ))}
        {column !== undefined && (
          <Button
            type="button"
            variant="secondary"
            small
            onClick={() =>
              setTable({ ...typed, rows: [...rows, { bound: "most", count: "", column, value: EACH_VALUE }] })
            }
          >
            Add a quota
          </Button>
        )}
        {rows.length > 0 &&
          (isShared ? (
            <p className="text-sm text-muted">
              If members who are not up for election count towards a limit, give that contest quotas of its own, above.
            </p>
          ) : (
            <StayingMembers table={table} candidates={candidates} onChange={(staying) => setTable({ rows, staying })} />
          ))}
      </div>
    </fieldset>
  );
}
