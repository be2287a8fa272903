import type { ReactNode } from "react";
import { BarChart } from "@/components/charts/bar-chart.tsx";
import { comparePath } from "@/components/frame/links.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { VariantRow } from "@/lib/elections/views/variants.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import { SeatChanges } from "../propose/seat-changes.tsx";

interface VariantsProps {
  election: ElectionView;
  variants: readonly VariantRow[];
  /** The best set known under the election's own rules. */
  best: WinnerSet;
}

const TONES = { optimal: "good", feasible: "warn", procedure: "neutral", pending: "neutral" } as const;
const EXPLAINED = ["psi", "harmonic", "greedy", "rrv", "top-totals"] as const;

function Meaning({ id }: { id: string }): ReactNode {
  const name = EXPLAINED.find((one) => id.endsWith(`:${one}`));
  return name && <p className="text-sm text-muted">{t(`check.variants.meanings.${name}`)}</p>;
}

/** A stored variant's own label is in English, for the API and the command line. */
function labelOf({ id, kind }: VariantRow): string {
  return t(`whatIf.labels.${kind}`, { choice: id.slice(kind.length + 1).replace("/", "_") });
}

/** How often each candidate wins across the counts that are done. */
export function VariantSummary({ election: { candidates }, variants, best }: VariantsProps): ReactNode {
  const sets = variants.flatMap((variant) => (variant.status === "pending" ? [] : [variant.winners]));
  if (sets.length === 0) return null;
  const wins = (candidate: number): number => sets.filter((set) => set.includes(candidate)).length;
  const seats = best.length;
  const safe = best.filter((winner) => wins(winner) === sets.length).length;
  const bars = [...new Set([...best, ...sets.flat()])]
    .map((candidate) => ({
      label: candidates[candidate].name,
      value: wins(candidate),
      text: t("check.variants.winsOf", { wins: wins(candidate), total: sets.length }),
      colour: best.includes(candidate) ? ("teal" as const) : ("amber" as const),
    }))
    .sort((a, b) => b.value - a.value);
  const isDone = sets.length === variants.length;
  const title =
    safe === seats
      ? t(isDone ? "check.variants.allStay" : "check.variants.allStaySoFar")
      : t(isDone ? "check.variants.someStay" : "check.variants.someStaySoFar", { safe, seats });
  return (
    <Section title={title}>
      <BarChart
        title={t("check.variants.chartTitle", { count: sets.length })}
        labelHeader={t("check.variants.candidateColumn")}
        valueHeader={t("check.variants.winsColumn")}
        max={sets.length}
        bars={bars}
        legend={[
          { label: t("check.variants.legendWins"), colour: "teal" },
          ...(safe < seats ? [{ label: t("check.variants.legendLoses"), colour: "amber" as const }] : []),
        ]}
      />
    </Section>
  );
}

export function VariantList({ election, variants, best }: VariantsProps): ReactNode {
  return (
    <ul className="border-t">
      {variants.map((variant) => (
        <li key={variant.id} className="grid gap-x-8 gap-y-2 border-b py-4 sm:grid-cols-[2fr_3fr]">
          <div className="space-y-1">
            <h3 className="text-base">{labelOf(variant)}</h3>
            <Meaning id={variant.id} />
            <Tag tone={TONES[variant.status]}>{t(`check.variants.statuses.${variant.status}`)}</Tag>
          </div>
          <Outcome election={election} variant={variant} best={best} />
        </li>
      ))}
    </ul>
  );
}

function Outcome({ election, variant, best }: Omit<VariantsProps, "variants"> & { variant: VariantRow }): ReactNode {
  if (variant.status === "pending") {
    const why = election.voided ? t("check.variants.stopped") : t("check.variants.pending");
    return <p className="text-muted">{why}</p>;
  }
  const changes = variant.seated.length;
  if (changes === 0) return <p>{t("check.variants.same")}</p>;

  return (
    <div className="min-w-0 space-y-2">
      <p className="flex flex-wrap items-baseline gap-x-4">
        <strong>{t("check.variants.changes", { count: changes })}</strong>
        {/* A set that breaks a quota is no winner set, so it cannot be compared as one. */}
        {variant.kind !== "quotas" && (
          <Link href={comparePath(election, best, variant.winners)} className="text-sm">
            {t("check.variants.compareLink")}
            <span className="sr-only">: {labelOf(variant)}</span>
          </Link>
        )}
      </p>
      <SeatChanges election={election} winners={variant.winners} against={best} />
    </div>
  );
}
