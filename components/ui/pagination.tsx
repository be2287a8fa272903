import type { ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";
import { LinkButton } from "./button.tsx";

interface PaginationProps {
  /** From 1. */
  page: number;
  pages: number;
  href: (page: number) => string;
}

export function Pagination({ page, pages, href }: PaginationProps): ReactNode {
  if (pages <= 1) return null;
  return (
    <nav
      aria-label={t("ui.pagination.label")}
      className="mt-6 grid grid-cols-[1fr_auto_1fr] items-center gap-3 text-sm"
    >
      <div>
        {page > 1 && (
          <LinkButton variant="secondary" rel="prev" href={href(page - 1)}>
            {t("ui.pagination.previous")}
          </LinkButton>
        )}
      </div>
      <p className="text-muted">{t("ui.pagination.position", { page, pages })}</p>
      <div className="text-end">
        {page < pages && (
          <LinkButton variant="secondary" rel="next" href={href(page + 1)}>
            {t("ui.pagination.next")}
          </LinkButton>
        )}
      </div>
    </nav>
  );
}
