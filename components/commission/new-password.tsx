"use client";

import { useState, type ReactNode } from "react";
import { Checkbox } from "@/components/ui/choices.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { TextInput } from "./inputs.tsx";

/** A slip here would lock its owner out, so they can look at what they typed. */
export function NewPassword({ label, minLength }: { label: string; minLength: number }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="space-y-1">
      <TextInput
        name="password"
        type={shown ? "text" : "password"}
        label={label}
        hint={`At least ${minLength} characters. A few unrelated words make a good one.`}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
      />
      {useHydrated() && (
        <Checkbox name="" id="reveal" label="Show what I type" checked={shown} onChange={() => setShown(!shown)} />
      )}
    </div>
  );
}
