import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { type NameItem, NameList } from "@/components/ui/names.tsx";
import { t } from "@/lib/language/translate.ts";

/** About a third of a phone's screen. */
const MOST_UNFOLDED_LETTERS = 260;

/** A list of names that folds away when it would push the rest of the page out of sight. */
export function FoldedNames({ names }: { names: readonly NameItem[] }): ReactNode {
  const list = <NameList names={names} />;
  const letters = names.reduce((total, { name }) => total + name.length, 0);
  return letters <= MOST_UNFOLDED_LETTERS ? (
    list
  ) : (
    <Details summary={t("ui.showNames", { count: names.length })}>{list}</Details>
  );
}
