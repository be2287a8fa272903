import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LiveBuilder } from "@/components/propose/builder/live-builder.tsx";
import { readPicks } from "@/components/propose/builder/picks.ts";
import { setupOf } from "@/components/propose/builder/setup.ts";
import { standingOf } from "@/components/propose/builder/standing.ts";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { soon } from "@/lib/elections/views/figures.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { t } from "@/lib/language/translate.ts";
import { compareOnServer, sendBuilderForm } from "./actions.ts";
import { appraiseHere } from "./appraise-here.ts";

export const generateMetadata = (): Metadata => ({ title: t("builder.title") });

export default async function BuildPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const query = await searchParams;
  const { picks } = readPicks(election, (name) => [query[name]].flat());
  // A visitor who is over their allowance can still pick and submit, and the browser asks for what is not ready.
  const appraisal = await soon(election, appraiseHere(election, picks));
  return (
    <LiveBuilder
      setup={setupOf(election)}
      served={standingOf(election)}
      appraisal={appraisal}
      actions={{ send: sendBuilderForm, compare: compareOnServer }}
      origin={siteOrigin()}
    />
  );
}
