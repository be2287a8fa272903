"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Options, TextField } from "@/components/ui/fields.tsx";
import { Table, type Column } from "@/components/ui/table.tsx";
import { nameKey } from "@/lib/ballots/names.ts";
import { groupsOf, type CandidateRow } from "@/lib/commissions/forms/candidate-rows.ts";
import { RemoveButton } from "../remove-button.tsx";

const STANDINGS = { "": "Stands", exclude: "Has withdrawn", require: "Is seated in advance" };

interface CandidateTableProps {
  id: string;
  caption: string;
  rows: readonly CandidateRow[];
  onChange: (rows: CandidateRow[]) => void;
  /** After the vote, someone on the ballots may have withdrawn. */
  isFromFile?: boolean;
}

function NewGroupColumn({ id, onAdd }: { id: string; onAdd: (column: string) => void }): ReactNode {
  const [column, setColumn] = useState("");
  function add(): void {
    if (column.trim()) onAdd(column.trim());
    setColumn("");
  }
  return (
    <div className="flex flex-wrap items-end gap-3">
      <TextField
        name=""
        id={id}
        label="Sort the candidates into groups by"
        hint="Such as Employer or Gender. Quotas need groups."
        value={column}
        onChange={({ target }) => setColumn(target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          add();
        }}
      />
      <Button type="button" variant="secondary" onClick={add}>
        Add this column
      </Button>
    </div>
  );
}

/** Candidates, with a column for each kind of group. */
export function CandidateTable({ id, caption, rows, onChange, isFromFile }: CandidateTableProps): ReactNode {
  const groupColumns = [...new Set(rows.flatMap(({ groups = {} }) => Object.keys(groups)))];
  const groups = groupsOf(rows);
  const [hasStanding] = useState(isFromFile || rows.some(({ standing }) => standing));
  const who = (index: number): string => `candidate ${index + 1}`;
  const change = (index: number, part: Partial<CandidateRow>): void =>
    onChange(rows.with(index, { ...rows[index], ...part }));

  function textColumn(
    header: string,
    valueOf: (row: CandidateRow) => string | undefined,
    changed: (text: string, row: CandidateRow) => Partial<CandidateRow>,
    list?: string,
  ): Column<CandidateRow> {
    return {
      header,
      cell: (row, index) => (
        <input
          aria-label={`${header} of ${who(index)}`}
          className="control min-h-9 min-w-32 py-1"
          dir="auto"
          list={list}
          value={valueOf(row) ?? ""}
          onChange={({ target }) => change(index, changed(target.value, row))}
        />
      ),
    };
  }

  const columns = [
    textColumn(
      "Name",
      ({ name }) => name,
      (name) => ({ name }),
    ),
    ...groupColumns.map((column, at) =>
      textColumn(
        column,
        ({ groups = {} }) => (Object.hasOwn(groups, column) ? groups[column] : ""),
        (value, row) => ({ groups: { ...row.groups, [column]: value } }),
        `${id}-values-${at}`,
      ),
    ),
    textColumn(
      "Short description",
      ({ about }) => about,
      (about) => ({ about }),
    ),
  ];
  if (hasStanding) {
    columns.push({
      header: "Status",
      cell: ({ standing = "" }, index) => (
        <select
          aria-label={`Status of ${who(index)}`}
          className="control min-h-9 min-w-32 py-1"
          value={standing}
          onChange={({ target }) =>
            change(index, { standing: (target.value || undefined) as CandidateRow["standing"] })
          }
        >
          <Options labels={STANDINGS} />
        </select>
      ),
    });
  }
  columns.push({
    header: "Row",
    cell: (_, index) => <RemoveButton subject={who(index)} onClick={() => onChange(rows.toSpliced(index, 1))} />,
  });

  function addColumn(column: string): void {
    if (groupColumns.some((other) => nameKey(other) === nameKey(column))) return;
    onChange(rows.map((row) => ({ ...row, groups: { ...row.groups, [column]: "" } })));
  }

  return (
    <div className="space-y-4">
      <Table caption={caption} stack rows={rows} columns={columns} />
      {groupColumns.map((column, at) => (
        <datalist key={column} id={`${id}-values-${at}`}>
          {groups.get(column)?.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      ))}
      <Button type="button" variant="secondary" small onClick={() => onChange([...rows, { name: "" }])}>
        Add a candidate
      </Button>
      <NewGroupColumn id={`${id}-column`} onAdd={addColumn} />
    </div>
  );
}
