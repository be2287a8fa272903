import { useSearchParams } from "next/navigation";
import { useEffect, useState, type RefCallback } from "react";
import { recall, remember } from "@/components/ui/tab-memory.ts";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { FormState } from "./form-state.ts";
import { builderPath, type Picks, readPicks } from "./picks.ts";
import type { FixedSetup } from "./setup.ts";
import { useAddress } from "./use-address.ts";

interface Entry {
  readonly picks: Picks;
  readonly name: string;
  /** What had to be left out of the link that led here. */
  readonly linkFaults: readonly string[];
  readonly formRef: RefCallback<HTMLFormElement>;
  setPicks(picks: Picks): void;
  setName(name: string): void;
}

/** The picks and the name, which outlast Back, a reload and a visit to another page. `sent` came without JavaScript. */
export function useEntry(setup: FixedSetup, sent: FormState | null): Entry {
  const isHydrated = useHydrated();
  const query = useSearchParams();
  const [linked] = useState(() => readPicks(setup, (field) => query.getAll(field)));
  const [picks, setPicks] = useState(sent?.picks ?? linked.picks);
  const [name, setName] = useState(sent?.name ?? "");
  const [isResumed, setResumed] = useState(false);
  const path = builderPath(setup, picks);
  const key = `builder ${setup.slug}`;

  const [formRef] = useState(() => (form: HTMLFormElement | null) => {
    if (!form) return;
    // On a slow connection, boxes get ticked and the name typed before the scripts arrive.
    const fields = new FormData(form);
    const shown = isHydrated ? picks : readPicks(setup, (field) => fields.getAll(field)).picks;
    const earlier = recall<{ path: string; name: string }>(key);
    const isUntouched = !sent && !query.has("set") && shown.chosen.length === setup.rules.require.length;
    const earlierQuery = new URLSearchParams(earlier?.path.split("?")[1]);
    setPicks(isUntouched ? readPicks(setup, (field) => earlierQuery.getAll(field)).picks : shown);
    setName(String(fields.get("name") ?? "") || (earlier?.name ?? ""));
    setResumed(true);
  });
  useEffect(() => {
    if (isResumed) remember(key, { path, name });
  }, [isResumed, key, path, name]);
  useAddress(path);

  return { picks, name, linkFaults: sent ? [] : linked.faults, formRef, setPicks, setName };
}
