"use client";

import { useEffect, useRef, type ReactNode } from "react";
import type { WallTime } from "@/lib/commissions/deadline.ts";
import { SelectInput, TextInput } from "./inputs.tsx";

export function DateAndTimeInputs({ wall, timeHint }: { wall?: WallTime; timeHint?: string }): ReactNode {
  return (
    <>
      <TextInput name="date" type="date" label="Date" defaultValue={wall?.date} className="max-w-52" />
      <TextInput name="time" type="time" label="Time" hint={timeHint} defaultValue={wall?.time} className="max-w-52" />
    </>
  );
}

/** Starts at the browser's own zone, unless one was chosen before. */
export function TimeZoneInput({ zones, chosen }: { zones: readonly string[]; chosen?: string }): ReactNode {
  const select = useRef<HTMLSelectElement>(null);
  useEffect(() => {
    const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (select.current?.value === "" && zones.includes(own)) select.current.value = own;
  }, [zones]);

  const cityOf = (zone: string): string => {
    const [area, ...place] = zone.replaceAll("_", " ").split("/");
    return place.length > 0 ? `${place.reverse().join(", ")} (${area})` : area;
  };
  return (
    <SelectInput
      ref={select}
      name="timeZone"
      label="Time zone"
      hint="A city whose clocks your commission goes by. Visitors also see the deadline in their own zone."
      defaultValue={chosen ?? ""}
      className="max-w-sm"
    >
      <option value="">Choose a city</option>
      {zones
        .map((zone) => [cityOf(zone), zone])
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([city, zone]) => (
          <option key={zone} value={zone}>
            {city}
          </option>
        ))}
    </SelectInput>
  );
}
