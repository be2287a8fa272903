import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { attempt } from "@/components/frame/attempt.ts";
import { Comparison, type ComparisonFigures } from "@/components/propose/compare/comparison.tsx";
import { setParameter } from "@/components/frame/links.ts";
import { WorkingOnIt } from "@/components/frame/working-on-it.tsx";
import { SetChooser, type Side, sideLabel, SIDES } from "@/components/propose/compare/set-chooser.tsx";
import { setFault } from "@/components/propose/set-fault.ts";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { ErrorSummary, type FormError } from "@/components/ui/error-summary.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { bestSubmissions } from "@/lib/elections/views/leaderboard.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { figure } from "@/lib/elections/views/figures.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import { resolveCandidates } from "@/lib/quality/winner-set.ts";
import { t } from "@/lib/language/translate.ts";

export const generateMetadata = (): Metadata => ({ title: t("compare.title") });

const SUBMISSIONS_OFFERED = 20;

/** The record, the top totals and the best submissions: their names, by their ids. */
async function setsOnOffer(election: ElectionView): Promise<Map<string, string>> {
  const { record, state } = election;
  const [portrait, { submissions }] = await Promise.all([
    figure(election, "portrait", record.winnerSet),
    bestSubmissions(election, { pageSize: SUBMISSIONS_OFFERED }),
  ]);
  const known = new Map<string, string>();
  const offer = (set: WinnerSet, name: string): void => {
    const ids = setParameter(election, set);
    known.set(ids, known.has(ids) ? `${known.get(ids)} · ${name}` : name);
  };
  offer(record.winnerSet, t("compare.offer.record", { state }));
  if (portrait) offer(portrait.topTotals?.comparison.b.winners ?? record.winnerSet, t("compare.offer.topTotals"));
  for (const { id, rank, winnerSet } of submissions) {
    if (id !== record.id) offer(winnerSet, t("compare.offer.submission", { id, rank }));
  }
  return known;
}

async function figuresOf(election: ElectionView, a: WinnerSet, b: WinnerSet): Promise<ComparisonFigures | null> {
  const [comparison, likingA, likingB, fairnessA, fairnessB] = await Promise.all([
    figure(election, "compareSets", a, b),
    figure(election, "representation", a),
    figure(election, "representation", b),
    figure(election, "ejrPlus", a),
    figure(election, "ejrPlus", b),
  ]);
  if (!comparison || !likingA || !likingB || !fairnessA || !fairnessB) return null;
  return { comparison, liking: { a: likingA, b: likingB }, fairness: { a: fairnessA, b: fairnessB } };
}

export default async function ComparePage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const query = await searchParams;
  const known = await setsOnOffer(election);
  const [record, rival = ""] = known.keys();
  const idsIn = (value: string | string[]): string[] => [value].flat().join().split(",").filter(Boolean);
  const asked = { a: idsIn(query.a ?? record), b: idsIn(query.b ?? (query.a === undefined ? rival : "")) };

  const sets: Partial<Record<Side, WinnerSet>> = {};
  const faults: Partial<Record<Side, string>> = {};
  for (const side of SIDES.filter((side) => asked[side].length > 0)) {
    try {
      const set = resolveCandidates(election.manifest.candidates, asked[side], "the set").sort((a, b) => a - b);
      faults[side] = setFault(election, set);
      if (faults[side]) continue;
      sets[side] = set;
      asked[side] = idsIn(setParameter(election, sets[side]));
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults[side] = t("compare.badNames");
    }
  }
  const { a, b } = sets;
  const figures = a && b && (await attempt(() => figuresOf(election, a, b)));
  const errors: FormError[] = SIDES.flatMap((side) =>
    faults[side] ? [{ field: `names-${side}`, message: `${sideLabel(side)}: ${faults[side]}` }] : [],
  );
  if (figures?.fault) errors.push({ message: figures.fault });

  return (
    <>
      <PageHeader title={t("compare.title")} lead={t("compare.lead")} />
      <ErrorSummary errors={errors} />
      <SetChooser
        election={election}
        known={known}
        asked={asked}
        link={JSON.stringify([query.a, query.b])}
        faults={faults}
      />
      {figures?.result && <Comparison election={election} known={known} {...figures.result} />}
      {figures?.result === null && (
        <div className="mt-8">
          <WorkingOnIt />
        </div>
      )}
      {!figures && errors.length === 0 && (
        <div className="mt-8">
          <EmptyState title={t("compare.emptyTitle")}>{t("compare.empty")}</EmptyState>
        </div>
      )}
    </>
  );
}
