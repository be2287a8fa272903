import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Checkboxes } from "@/components/ui/choices.tsx";
import { Details } from "@/components/ui/details.tsx";
import { SelectField } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import { RememberedForm } from "@/components/ui/remembered-form.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";

export const SIDES = ["a", "b"] as const;

export type Side = (typeof SIDES)[number];

export const sideLabel = (side: Side): string => t("compare.setLabel", { letter: side.toUpperCase() });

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
        {SIDES.map((side) => {
          const value = asked[side].join();
          return (
            <SelectField key={side} name={side} label={sideLabel(side)} defaultValue={value}>
              {!known.has(value) && (
                <option value={value}>{value ? t("compare.ownChoice") : t("compare.chooseSet")}</option>
              )}
              {[...known].map(([ids, name]) => (
                <option key={ids} value={ids}>
                  {name}
                </option>
              ))}
            </SelectField>
          );
        })}
        <Button>{t("compare.compareButton")}</Button>
      </form>
      <Details summary={t("compare.chooseNames")} open={Boolean(faults.a ?? faults.b)}>
        <RememberedForm identity={`${action} ${link}`} action={action} className="space-y-4">
          <div className="grid gap-6 sm:grid-cols-2">
            {SIDES.map((side) => (
              <Checkboxes
                key={side}
                name={side}
                id={`names-${side}`}
                label={t("compare.namesLabel", { letter: side.toUpperCase() })}
                hint={t("compare.namesHint", { count: rules.seats })}
                error={faults[side]}
                defaultValues={asked[side]}
                options={candidates.map(({ id, name }, index) => ({
                  value: id,
                  label: <Name>{name}</Name>,
                  hint: rules.exclude.includes(index)
                    ? t("builder.tags.withdrawn")
                    : rules.require.includes(index)
                      ? t("builder.tags.required")
                      : undefined,
                  disabled: rules.exclude.includes(index),
                }))}
              />
            ))}
          </div>
          <Button>{t("compare.compareNamesButton")}</Button>
        </RememberedForm>
      </Details>
    </div>
  );
}
