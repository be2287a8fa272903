import { useState, type ReactNode } from "react";
import { nameSearch, SHORT_LIST } from "@/components/ui/name-search.ts";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { SelectField, TextField } from "@/components/ui/fields.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { formatter } from "@/lib/language/formats.ts";
import { t } from "@/lib/language/translate.ts";
import { CandidateRow, type ListProps } from "./candidate-row.tsx";
import { type Hint, hintFor } from "./hint.ts";
import type { BuilderCandidate } from "./setup.ts";

interface Row extends BuilderCandidate {
  readonly index: number;
  readonly isChosen: boolean;
  readonly hint: Hint | null;
}

const changeOf = ({ hint }: Row): number => hint?.change ?? -Number.MAX_VALUE;

const ORDERS = {
  ballot: (): number => 0,
  name: (a: Row, b: Row): number => formatter(Intl.Collator, { numeric: true }).compare(a.name, b.name),
  support: (a: Row, b: Row): number => b.share - a.share,
  change: (a: Row, b: Row): number => Math.sign(changeOf(b) - changeOf(a)),
  chosen: (a: Row, b: Row): number => Number(b.isChosen) - Number(a.isChosen),
};

type Order = keyof typeof ORDERS;

function rowsOf({ setup: { candidates, rules }, picks, appraising }: ListProps): Row[] {
  const fixed = new Set([...rules.require, ...rules.exclude, ...picks.pinned]);
  return candidates.map((candidate, index) => {
    const isChosen = picks.chosen.includes(index);
    const canMove = !fixed.has(index) && (isChosen || picks.chosen.length <= rules.seats);
    const hint = canMove ? hintFor(index, picks, rules, appraising.appraisal?.figures) : null;
    return { ...candidate, index, isChosen, hint };
  });
}

export function CandidateList(props: ListProps): ReactNode {
  const [search, setSearch] = useState("");
  const [order, setOrder] = useState<Order>("ballot");
  const isHydrated = useHydrated();
  const total = props.setup.candidates.length;
  const matches = nameSearch(search);
  const rows = rowsOf(props)
    .filter(({ name }) => matches(name))
    .sort(ORDERS[order]);
  return (
    <div className="space-y-3">
      {total > SHORT_LIST && (
        // It holds its place before scripts run, so that the list does not jump.
        <div className={`grid grid-cols-2 items-end gap-3 noscript:hidden ${isHydrated ? "" : "invisible"}`}>
          <TextField
            type="search"
            name="find"
            label={t("builder.list.find")}
            autoComplete="off"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <SelectField
            name="order"
            label={t("builder.list.sortBy")}
            value={order}
            onChange={({ target }) => setOrder(target.value as Order)}
          >
            {(Object.keys(ORDERS) as Order[]).map((value) => (
              <option key={value} value={value}>
                {t(`builder.list.orders.${value}`)}
              </option>
            ))}
          </SelectField>
        </div>
      )}
      <p aria-live="polite" className="text-sm text-muted empty:sr-only">
        {search !== "" && t("builder.list.showing", { count: rows.length, total })}
      </p>
      {rows.length === 0 ? (
        <EmptyState title={t("builder.list.noMatchTitle")}>{t("builder.list.noMatch")}</EmptyState>
      ) : (
        <ul aria-label={t("builder.list.label")} className="border-t">
          {rows.map(({ index, hint }) => (
            <CandidateRow key={index} {...props} candidate={index} hint={hint} />
          ))}
        </ul>
      )}
    </div>
  );
}
