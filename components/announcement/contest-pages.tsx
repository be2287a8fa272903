// Hundreds of contests are shown a page at a time, with a search by contest or candidate.
import type { ReactNode } from "react";
import { FindForm } from "@/components/ui/find-form.tsx";
import { Link } from "@/components/ui/link.tsx";
import { nameSearch, SHORT_LIST } from "@/components/ui/name-search.ts";
import { pageNumber } from "@/components/ui/page-number.ts";
import { Pagination } from "@/components/ui/pagination.tsx";
import type { ContestView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";

export const CONTESTS_A_PAGE = 50;

interface ContestPagesProps {
  contests: readonly ContestView[];
  path: string;
  query: Record<string, string | string[] | undefined>;
  children: (shown: readonly ContestView[]) => ReactNode;
}

export function ContestPages({ contests, path, query, children }: ContestPagesProps): ReactNode {
  if (contests.length <= SHORT_LIST) return children(contests);
  const find = typeof query.find === "string" ? query.find.trim().slice(0, 200) : "";
  const matches = nameSearch(find);
  const found = find
    ? contests.filter(({ title, candidates }) => matches(title) || candidates.some(({ name }) => matches(name)))
    : contests;
  const page = pageNumber(query.page, found.length, CONTESTS_A_PAGE);
  const href = (to: number): string =>
    `${path}?${new URLSearchParams({ ...(find && { find }), page: String(to) })}#contests`;
  return (
    <>
      <FindForm action={`${path}#contests`} label={t("announcement.find.label")} find={find} />
      {find && (
        <p role="status" className="text-muted">
          {t("announcement.find.matches", { count: found.length })}{" "}
          <Link href={`${path}#contests`}>{t("announcement.find.showAll")}</Link>
        </p>
      )}
      {found.length > 0 && children(found.slice((page - 1) * CONTESTS_A_PAGE, page * CONTESTS_A_PAGE))}
      <div className="print:hidden">
        <Pagination page={page} pages={Math.ceil(found.length / CONTESTS_A_PAGE)} href={href} />
      </div>
    </>
  );
}
