"use client";

import { type ReactNode, useCallback, useState } from "react";
import { BarChart } from "@/components/charts/bar-chart.tsx";
import { Button } from "@/components/ui/button.tsx";
import { Checkboxes, Radios } from "@/components/ui/choices.tsx";
import { formatNumber } from "@/components/ui/format.ts";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { t } from "@/lib/language/translate.ts";
import { PointsTable } from "./points-table.tsx";
import {
  CANDIDATES,
  type Choices,
  type Count,
  countVillage,
  DELTAS,
  GROUPS,
  MOST_VOTERS,
  namesOf,
  readChoices,
  SEATS,
  TOP_SCORE,
} from "./village.ts";

/** A plain form without JavaScript; with it, the count follows every change. */
export function WorkedExample({ initial }: { initial: Choices }): ReactNode {
  const [choices, setChoices] = useState(initial);
  const isLive = useHydrated();
  const count = countVillage(choices);
  const chosen = namesOf(choices.winners);
  // It is also the form's ref, to catch up with anything changed before the script arrived.
  const follow = useCallback((form: HTMLFormElement | null): void => {
    if (!form) return;
    const fields = new FormData(form);
    setChoices(readChoices((field) => fields.getAll(field)));
  }, []);
  return (
    <form
      ref={follow}
      action="/how-it-works#try"
      autoComplete="off"
      onChange={(event) => follow(event.currentTarget)}
      className="space-y-8"
    >
      <div className="max-w-3xl">
        <Table
          caption={t("howItWorks.example.ballotsCaption", { top: TOP_SCORE })}
          showCaption
          rows={GROUPS}
          columns={[
            {
              header: t("voters.votersColumn"),
              rowHeader: true,
              cell: ({ key }, group) => `${t(`howItWorks.example.groups.${key}.name`)} (${choices.voters[group]})`,
            },
            ...CANDIDATES.map((name, candidate) => ({
              header: name,
              numeric: true,
              className: `max-sm:px-1.5 ${choices.winners.includes(candidate) ? "bg-accent-soft font-bold" : ""}`,
              cell: ({ scores }: (typeof GROUPS)[number]) => scores[candidate],
            })),
          ]}
        />
      </div>

      <div id="try" className="grid gap-x-10 gap-y-6 md:grid-cols-[14rem_1fr]">
        <div className="space-y-4">
          <Checkboxes
            name="winner"
            label={t("howItWorks.example.pick", { count: SEATS })}
            options={CANDIDATES.map((name) => ({ value: name, label: name }))}
            defaultValues={initial.winners.map((winner) => CANDIDATES[winner])}
          />
          {!isLive && <Button>{t("howItWorks.example.workOutButton")}</Button>}
        </div>
        <div className="min-w-0 space-y-5">
          <div role="status">
            <Verdict choices={choices} count={count} />
          </div>
          {choices.winners.length === SEATS && <PointsTable choices={choices} count={count} />}
        </div>
      </div>

      <div className="grid gap-x-10 gap-y-6 md:grid-cols-[14rem_1fr]">
        <div className="space-y-5">
          <fieldset className="space-y-2">
            <legend className="font-semibold">{t("howItWorks.example.changeVillage")}</legend>
            {GROUPS.map(({ key }, group) => (
              <div key={key}>
                <div className="flex justify-between">
                  <label htmlFor={key}>{t(`howItWorks.example.groups.${key}.voters`)}</label>
                  <span className="font-semibold tabular-nums">{choices.voters[group]}</span>
                </div>
                <input
                  id={key}
                  name={key}
                  type="range"
                  min={1}
                  max={MOST_VOTERS}
                  defaultValue={initial.voters[group]}
                  className="h-7 w-full cursor-pointer"
                />
              </div>
            ))}
          </fieldset>
          <Radios
            name="delta"
            label={t("howItWorks.example.deltaLabel")}
            options={DELTAS.map(({ value, key }) => ({
              value,
              label: t(`howItWorks.example.deltas.${key}.label`),
              hint: t(`howItWorks.example.deltas.${key}.hint`),
            }))}
            defaultValue={initial.delta}
          />
          {!isLive && <Button variant="secondary">{t("howItWorks.example.countAgainButton")}</Button>}
        </div>
        <div className="min-w-0">
          <BarChart
            title={t("howItWorks.example.chartTitle")}
            labelHeader={t("howItWorks.example.setColumn")}
            valueHeader={t("howItWorks.example.qualityColumn")}
            legend={[
              { label: t("howItWorks.example.yourSet"), colour: "teal" },
              { label: t("howItWorks.example.otherSets"), colour: "grey" },
            ]}
            bars={count.ranking.map(({ winners, q }) => ({
              label: namesOf(winners),
              value: q,
              text: formatNumber(q, 1),
              colour: namesOf(winners) === chosen ? "teal" : "grey",
            }))}
          />
        </div>
      </div>
    </form>
  );
}

function Verdict({ choices, count: { ranking, topTotals } }: { choices: Choices; count: Count }): ReactNode {
  const names = namesOf(choices.winners);
  const place = ranking.findIndex(({ winners }) => namesOf(winners) === names);
  if (place < 0) {
    const surplus = choices.winners.length - SEATS;
    return (
      <Notice
        tone="neutral"
        title={t(surplus > 0 ? "howItWorks.example.untick" : "howItWorks.example.tickMore", {
          count: Math.abs(surplus),
        })}
      >
        <p>{t("howItWorks.example.setSize", { count: SEATS })}</p>
      </Notice>
    );
  }
  const { q, isBest } = ranking[place];
  const title = t("howItWorks.example.verdictTitle", { names, q: formatNumber(q, 1) });
  if (place === 0) {
    return (
      <Notice tone="good" title={title}>
        <p>{t("howItWorks.example.best")}</p>
      </Notice>
    );
  }
  return (
    <Notice title={title}>
      <p>
        {isBest
          ? t("howItWorks.example.tied")
          : t(names === namesOf(topTotals) ? "howItWorks.example.topTotals" : "howItWorks.example.rank", {
              rank: place + 1,
              count: ranking.length,
            })}
      </p>
    </Notice>
  );
}
