"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { t } from "@/lib/language/translate.ts";

/** Each tab's pages, by their addresses. A tab opens its first page. */
const TABS = [
  { tab: "result", pages: [""] },
  { tab: "candidates", pages: ["candidates"] },
  { tab: "voters", pages: ["voters", "why", "ballots"] },
  { tab: "propose", pages: ["build", "leaderboard", "compare"] },
  { tab: "check", pages: ["verify", "rules", "sensitivity", "certificate"] },
] as const;

export function ElectionTabs({ slug }: { slug: string }): ReactNode {
  const segment = useSelectedLayoutSegment() ?? "";
  const here = segment === "submissions" ? "leaderboard" : segment;
  const pathOf = (page: string): string => `/e/${slug}${page && `/${page}`}`;
  const current = TABS.find(({ pages }) => pages.some((page) => page === here));
  return (
    <div className="print:hidden">
      <nav aria-label={t("frame.tabsLabel")} className="border-b">
        <ul className="flex flex-wrap justify-between gap-x-2.5 text-[0.875rem] min-[24rem]:text-sm sm:justify-start sm:gap-x-9 sm:text-base">
          {TABS.map(({ tab, pages: [first] }) => (
            <li key={tab}>
              <Link
                href={pathOf(first)}
                aria-current={tab === current?.tab || undefined}
                className="-mb-px block border-b-3 border-transparent pt-2 pb-1.5 font-semibold no-underline hover:border-line aria-[current]:border-ink aria-[current]:text-ink"
              >
                {t(`frame.tabs.${tab}`)}
              </Link>
            </li>
          ))}
        </ul>
      </nav>
      {current && current.tab !== "result" && current.tab !== "candidates" && (
        <nav aria-label={t(`frame.tabs.${current.tab}`)} className="mt-3">
          <ul className="flex flex-wrap gap-1.5 text-[0.875rem] sm:gap-2 sm:text-sm">
            {current.pages.map((page) => (
              <li key={page}>
                <Link
                  href={pathOf(page)}
                  aria-current={page === here ? "page" : undefined}
                  className="block rounded-full border px-3 py-1 font-medium no-underline hover:border-edge aria-[current]:border-ink aria-[current]:bg-ink aria-[current]:text-paper"
                >
                  {t(`frame.pages.${page}`)}
                </Link>
              </li>
            ))}
          </ul>
        </nav>
      )}
    </div>
  );
}
