import type { ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";
import { Button } from "./button.tsx";
import { TextField } from "./fields.tsx";

/** Sends what is typed to `action`, as `?find=`. */
export function FindForm({ action, label, find }: { action: string; label: string; find: string }): ReactNode {
  return (
    <form role="search" action={action} className="grid max-w-lg grid-cols-[1fr_auto] items-end gap-3 print:hidden">
      <TextField key={find} type="search" name="find" label={label} defaultValue={find} />
      <Button variant="secondary">{t("ui.findButton")}</Button>
    </form>
  );
}
