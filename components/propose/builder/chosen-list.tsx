import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { t } from "@/lib/language/translate.ts";
import { type Picks, picksOf } from "./picks.ts";
import type { Setup } from "./setup.ts";

interface ChosenListProps {
  setup: Setup;
  picks: Picks;
  onChange(picks: Picks): void;
}

/** The names picked so far, each with a box that has the solver keep it. */
export function ChosenList({ setup: { candidates, rules }, picks, onChange }: ChosenListProps): ReactNode {
  const { chosen, pinned } = picks;
  if (chosen.length === 0) {
    return <p className="text-sm text-muted">{t("builder.chosen.nobody")}</p>;
  }
  const toggle = (one: number): void =>
    onChange(picksOf(rules, chosen, pinned.includes(one) ? pinned.filter((other) => other !== one) : [...pinned, one]));
  return (
    <ul
      aria-label={t("builder.chosen.label")}
      className="relative border-t text-sm lg:max-h-[26vh] lg:overflow-y-auto"
      tabIndex={0}
    >
      {chosen.map((index) => {
        const { id, name } = candidates[index];
        return (
          <li key={id} className="flex items-center justify-between gap-3 border-b py-1.5 pe-1.5 leading-snug">
            <span className="line-clamp-2" title={name}>
              <Name>{name}</Name>
            </span>
            {rules.require.includes(index) ? (
              <span className="shrink-0 text-muted">{t("builder.tags.required")}</span>
            ) : (
              <label className="flex shrink-0 cursor-pointer items-center gap-1.5 text-muted">
                {t("builder.chosen.keepBox")}
                <input
                  type="checkbox"
                  name="pin"
                  value={id}
                  aria-label={t("builder.chosen.keepBoxName", { name })}
                  checked={pinned.includes(index)}
                  onChange={() => toggle(index)}
                  className="size-6 cursor-pointer"
                />
              </label>
            )}
          </li>
        );
      })}
    </ul>
  );
}
