"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";

interface Page {
  readonly segment: string;
  readonly label: string;
  /** Another segment that belongs to this page. */
  readonly also?: string;
}

/** A tab opens its first page. */
const TABS: Record<string, readonly Page[]> = {
  Result: [{ segment: "", label: "Result" }],
  Candidates: [{ segment: "candidates", label: "Candidates" }],
  Voters: [
    { segment: "voters", label: "Blocs" },
    { segment: "why", label: "Who is served" },
    { segment: "ballots", label: "Ballots" },
  ],
  Propose: [
    { segment: "build", label: "Build a set" },
    { segment: "leaderboard", label: "Leaderboard", also: "submissions" },
    { segment: "compare", label: "Compare" },
  ],
  Check: [
    { segment: "verify", label: "Verify" },
    { segment: "rules", label: "Rules" },
    { segment: "sensitivity", label: "What if" },
    { segment: "certificate", label: "Certificate" },
  ],
};

export function ElectionTabs({ slug }: { slug: string }): ReactNode {
  const here = useSelectedLayoutSegment() ?? "";
  const isHere = ({ segment, also }: Page): boolean => here === segment || here === also;
  const pathOf = ({ segment }: Page): string => `/e/${slug}${segment && `/${segment}`}`;
  const [tab, pages = []] = Object.entries(TABS).find(([, own]) => own.some(isHere)) ?? [];
  return (
    <div className="print:hidden">
      <nav aria-label="This election" className="border-b">
        <ul className="flex flex-wrap justify-between gap-x-2.5 text-[0.875rem] min-[24rem]:text-sm sm:justify-start sm:gap-x-9 sm:text-base">
          {Object.entries(TABS).map(([label, [first]]) => (
            <li key={label}>
              <Link
                href={pathOf(first)}
                aria-current={label === tab || undefined}
                className="-mb-px block border-b-3 border-transparent pt-2 pb-1.5 font-semibold no-underline hover:border-line aria-[current]:border-ink aria-[current]:text-ink"
              >
                {label}
              </Link>
            </li>
          ))}
        </ul>
      </nav>
      {pages.length > 1 && (
        <nav aria-label={tab} className="mt-3">
          <ul className="flex flex-wrap gap-1.5 text-[0.875rem] sm:gap-2 sm:text-sm">
            {pages.map((page) => (
              <li key={page.segment}>
                <Link
                  href={pathOf(page)}
                  aria-current={isHere(page) ? "page" : undefined}
                  className="block rounded-full border px-3 py-1 font-medium no-underline hover:border-edge aria-[current]:border-ink aria-[current]:bg-ink aria-[current]:text-paper"
                >
                  {page.label}
                </Link>
              </li>
            ))}
          </ul>
        </nav>
      )}
    </div>
  );
}
