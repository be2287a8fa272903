"use client";

import { useRef, type ComponentProps, type ReactNode } from "react";
import { useFormMemory } from "./use-form-memory.ts";

/** A plain form that keeps what was typed through Back and a reload. `identity` tells it from all others. */
export function RememberedForm({ identity, ...props }: { identity: string } & ComponentProps<"form">): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { memory } = useFormMemory(form, identity);
  return <form {...props} ref={form} onChange={() => memory.note()} />;
}
