"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { zoneName } from "@/lib/language/times.ts";
import type { WallTime } from "@/lib/commissions/deadline.ts";
import { intlOffsets, momentsOf } from "@/lib/time/intl-rules.ts";
import { SelectInput, TextInput } from "./inputs.tsx";

interface TimeInputsProps {
  label: string;
  hint?: ReactNode;
  wall?: Pick<WallTime, "date" | "time">;
  /** For the close of voting, in a form that has its opening too. */
  isClosing?: boolean;
  /** The choice of a time zone. */
  children?: ReactNode;
}

/** The browser may know of a change to the zone's rules that the site does not, so it sends its own reading along. */
function addBrowserMoments({ formData }: FormDataEvent): void {
  try {
    const offsets = intlOffsets(String(formData.get("timeZone")));
    for (const prefix of ["", "closes."].filter((one) => formData.has(`${one}date`))) {
      const wall = Date.parse(`${formData.get(`${prefix}date`)}T${formData.get(`${prefix}time`)}Z`);
      formData.set(`${prefix}browserMoments`, momentsOf(wall, offsets).join(" "));
    }
  } catch (error) {
    // The site reports a time or a zone that is missing.
    if (!(error instanceof RangeError)) throw error;
  }
}

export function TimeInputs({ label, hint, wall, isClosing, children }: TimeInputsProps): ReactNode {
  const fieldset = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    const form = fieldset.current?.form;
    form?.addEventListener("formdata", addBrowserMoments);
    return () => form?.removeEventListener("formdata", addBrowserMoments);
  }, []);
  const [prefix, date, time] = isClosing ? ["closes.", "Closing date", "Closing time"] : ["", "Date", "Time"];
  // Seconds would push AM or PM out of sight.
  const timeWidth = wall?.time.split(":").length === 3 ? "w-44" : "w-36";
  return (
    <fieldset ref={fieldset} className="min-w-0 space-y-2">
      <legend className="font-semibold">{label}</legend>
      {hint && <p className="max-w-measure text-sm text-muted">{hint}</p>}
      <div className="flex flex-wrap items-end gap-4 [&_label]:font-normal">
        <TextInput name={`${prefix}date`} type="date" label={date} defaultValue={wall?.date} className="w-44" />
        <TextInput name={`${prefix}time`} type="time" label={time} defaultValue={wall?.time} className={timeWidth} />
        {children}
      </div>
    </fieldset>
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
    if (zone.startsWith("Etc/")) return zoneName(zone);
    const [area, ...place] = zone.replaceAll("_", " ").split("/");
    return place.length > 0 ? `${place.reverse().join(", ")} (${area})` : area;
  };
  return (
    <SelectInput
      ref={select}
      name="timeZone"
      label="Time zone"

      defaultValue={chosen ?? ""}
      className="w-64"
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
