"use client";

import { useRouter } from "next/navigation";
import { useState, type ChangeEvent, type ReactNode } from "react";
import { TextField } from "@/components/ui/fields.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { inAnyOrder } from "@/lib/restoring/any-order.ts";
import { describeCaughtUp, UPLOAD_MIB, type CaughtUp } from "@/lib/restoring/outcome.ts";

/** What the file added, or why it was refused. */
async function send(file: File): Promise<CaughtUp | string> {
  if (file.size > UPLOAD_MIB * 1024 ** 2) return `It is over ${UPLOAD_MIB} MiB. Give it to the site’s operator.`;
  try {
    const response = await fetch("/api/v1/holds/catch-up", { method: "POST", body: file });
    const answer = (await response.json()) as CaughtUp & { detail: string };
    return response.ok ? answer : answer.detail;
  } catch {
    return "The site did not answer. It is safe to choose the file again.";
  }
}

function Lines({ lines }: { lines: readonly string[] }): ReactNode {
  return lines.map((line, index) => (
    <p key={index} className="wrap-anywhere">
      {line}
    </p>
  ));
}

export function CatchUpForm(): ReactNode {
  const router = useRouter();
  const [outcome, setOutcome] = useState<{ taken: string[]; faults: string[] } | "busy">();

  async function bring({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const files = [...(target.files ?? [])];
    setOutcome("busy");
    const taken: string[] = [];
    const faults = await inAnyOrder(files, async (file) => {
      const answer = await send(file);
      if (typeof answer === "string") return `${file.name}: ${answer}`;
      taken.push(describeCaughtUp(answer));
    });
    target.value = "";
    setOutcome({ taken, faults });
    router.refresh();
  }

  if (!useHydrated()) return <p>Bringing newer files needs JavaScript.</p>;
  const { taken = [], faults = [] } = outcome === "busy" ? {} : (outcome ?? {});
  return (
    <div className="max-w-3xl space-y-4">
      <TextField
        type="file"
        multiple
        name="newerFiles"
        label="Newer audit files and signed copies"
        hint="They can come from anyone: the site takes only what it signed itself."
        disabled={outcome === "busy"}
        onChange={bring}
      />
      <div role="status" className="space-y-4">
        {outcome === "busy" && <p>Checking the files…</p>}
        {taken.length > 0 && (
          <Notice tone="good">
            <Lines lines={taken} />
          </Notice>
        )}
        {faults.length > 0 && (
          <Notice tone="bad" title="Not taken">
            <Lines lines={faults} />
          </Notice>
        )}
      </div>
    </div>
  );
}
