import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Checkboxes } from "@/components/ui/choices.tsx";
import { Details } from "@/components/ui/details.tsx";
import { SelectField } from "@/components/ui/fields.tsx";
import { plural } from "@/components/ui/format.ts";
import { Name } from "@/components/ui/names.tsx";
import { RememberedForm } from "@/components/ui/remembered-form.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

export const SIDES = [
  { side: "a", label: "Set A" },
  { side: "b", label: "Set B" },
] as const;

export type Side = (typeof SIDES)[number]["side"];

interface SetChooserProps {
  election: ElectionView;
  /** The names of the sets on offer, by their ids joined with commas. */
  known: ReadonlyMap<string, string>;
  asked: Record<Side, readonly string[]>;
  /** The sets as the address gives them. Without any, `asked` follows the record. */
  link: string;
  faults: Partial<Record<Side, string>>;
}

export function SetChooser({
  election: { slug, candidates, rules },
  known,
  asked,
  link,
  faults,
}: SetChooserProps): ReactNode {
  const action = `/e/${slug}/compare`;
  return (
    // A link renews all controls. A new record renews only the lists, so that it takes nobody's ticks away.
    <div key={link} className="space-y-3">
      <form key={JSON.stringify(asked)} action={action} className="grid items-end gap-3 sm:grid-cols-[1fr_1fr_auto]">
        {SIDES.map(({ side, label }) => {
          const value = asked[side].join();
          return (
            <SelectField key={side} name={side} label={label} defaultValue={value}>
              {!known.has(value) && (
                <option value={value}>{value ? "Your own choice of names" : "Choose a set"}</option>
              )}
              {[...known].map(([ids, name]) => (
                <option key={ids} value={ids}>
                  {name}
                </option>
              ))}
            </SelectField>
          );
        })}
        <Button>Compare</Button>
      </form>
      <Details summary="Choose the names yourself" open={Boolean(faults.a ?? faults.b)}>
        <RememberedForm identity={`${action} ${link}`} action={action} className="space-y-4">
          <div className="grid gap-6 sm:grid-cols-2">
            {SIDES.map(({ side, label }) => (
              <Checkboxes
                key={side}
                name={side}
                id={`names-${side}`}
                label={`Names in ${label.replace("Set", "set")}`}
                hint={`Tick ${plural(rules.seats, "name")}.`}
                error={faults[side]}
                defaultValues={asked[side]}
                options={candidates.map(({ id, name }, index) => ({
                  value: id,
                  label: <Name>{name}</Name>,
                  hint: rules.exclude.includes(index)
                    ? "Withdrawn"
                    : rules.require.includes(index)
                      ? "Seated in advance"
                      : undefined,
                  disabled: rules.exclude.includes(index),
                }))}
              />
            ))}
          </div>
          <Button>Compare these names</Button>
        </RememberedForm>
      </Details>
    </div>
  );
}
