"use client";

import { useState, type ReactNode } from "react";
import { KeepRefreshing } from "@/components/frame/keep-refreshing.tsx";
import { LiveUpdates } from "@/components/frame/live-updates.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { t } from "@/lib/language/translate.ts";
import { Builder, type BuilderProps } from "./builder.tsx";
import type { FixedSetup } from "./setup.ts";
import type { Standing } from "./standing.ts";

const PATIENCE_MS = 30_000;

interface LiveBuilderProps extends Omit<BuilderProps, "setup"> {
  setup: FixedSetup;
  /** As it was when the page was drawn. */
  served: Standing;
}

/** Follows the election by itself: when a refresh fails, Next reloads the page and loses what was typed. */
export function LiveBuilder({ setup, served, ...builder }: LiveBuilderProps): ReactNode {
  const [fetched, setFetched] = useState(served);
  const standing = fetched.live.revision > served.live.revision ? fetched : served;

  async function catchUp(): Promise<void> {
    const response = await fetch(`/e/${setup.slug}/build/standing.json`, { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (response.ok) setFetched((await response.json()) as Standing);
  }

  return (
    <>
      <div className="justify-between gap-6 lg:flex lg:items-baseline">
        <PageHeader title={t("builder.title")} lead={t("builder.lead")} />
        <div className="shrink-0 text-sm max-lg:-mt-6 max-lg:mb-5">
          <LiveUpdates {...standing.live} catchUp={catchUp} />
        </div>
      </div>
      {/* The reason is in the layout, and there is nothing left to submit. */}
      {standing.state === "void" && served.state !== "void" && <KeepRefreshing />}
      <Prospects {...standing} />
      <Builder {...builder} setup={{ ...setup, record: standing.record, whyClosed: standing.whyClosed }} />
    </>
  );
}

function Prospects({ whyClosed, status }: Standing): ReactNode {
  if (!whyClosed && status !== "optimal") return null;
  return (
    <Notice tone="neutral" className="mb-6 text-sm">
      <p>{whyClosed ?? t("builder.recordIsProved")}</p>
    </Notice>
  );
}
