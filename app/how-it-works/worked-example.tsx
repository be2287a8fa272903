"use client";

import { type ReactNode, useCallback, useState } from "react";
import { BarChart } from "@/components/charts/bar-chart.tsx";
import { Button } from "@/components/ui/button.tsx";
import { Checkboxes, Radios } from "@/components/ui/choices.tsx";
import { formatNumber, ordinal } from "@/components/ui/format.ts";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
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
          caption={`The ballots: scores from 0 to ${TOP_SCORE}`}
          showCaption
          rows={GROUPS}
          columns={[
            {
              header: "Voters",
              rowHeader: true,
              cell: ({ name }, group) => `${name} (${choices.voters[group]})`,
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
            label={`Pick ${SEATS} winners`}
            options={CANDIDATES.map((name) => ({ value: name, label: name }))}
            defaultValues={initial.winners.map((winner) => CANDIDATES[winner])}
          />
          {!isLive && <Button>Work it out</Button>}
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
            <legend className="font-semibold">Change the village</legend>
            {GROUPS.map(({ key, name }, group) => (
              <div key={key}>
                <div className="flex justify-between">
                  <label htmlFor={key}>{name} voters</label>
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
            label="What a second and third winner count for"
            options={DELTAS}
            defaultValue={initial.delta}
          />
          {!isLive && <Button variant="secondary">Count again</Button>}
        </div>
        <div className="min-w-0">
          <BarChart
            title="All ten winner sets, best first"
            labelHeader="Winner set"
            valueHeader="Quality (Q)"
            legend={[
              { label: "Your set", colour: "teal" },
              { label: "Other sets", colour: "grey" },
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
      <Notice tone="neutral" title={surplus > 0 ? `Untick ${surplus}` : `Tick ${-surplus} more`}>
        <p>A winner set has exactly {SEATS} names, one for each seat.</p>
      </Notice>
    );
  }
  const { q, isBest } = ranking[place];
  const title = `${names}: Q = ${formatNumber(q, 1)}`;
  if (place === 0) {
    return (
      <Notice tone="good" title={title}>
        <p>No set is better, so these three take the seats. Now change the village, and see whether they keep them.</p>
      </Notice>
    );
  }
  return (
    <Notice title={title}>
      <p>
        {isBest
          ? "This ties for the best, but the lot (here, alphabetical order) puts another set first."
          : `${names === namesOf(topTotals) ? "These three have the highest total scores, yet together they come" : "This set comes"} ${ordinal(place + 1)} of ${ranking.length}. Can you find a better one?`}
      </p>
    </Notice>
  );
}
