import type { ReactNode } from "react";
import { LinkButton } from "./button.tsx";
import { formatCount } from "./format.ts";

interface PaginationProps {
  /** From 1. */
  page: number;
  pages: number;
  href: (page: number) => string;
}

export function Pagination({ page, pages, href }: PaginationProps): ReactNode {
  if (pages <= 1) return null;
  return (
    <nav aria-label="Pages" className="mt-6 grid grid-cols-[1fr_auto_1fr] items-center gap-3 text-sm">
      <div>
        {page > 1 && (
          <LinkButton variant="secondary" rel="prev" href={href(page - 1)}>
            Previous
          </LinkButton>
        )}
      </div>
      <p className="text-muted">
        Page {formatCount(page)} of {formatCount(pages)}
      </p>
      <div className="text-right">
        {page < pages && (
          <LinkButton variant="secondary" rel="next" href={href(page + 1)}>
            Next
          </LinkButton>
        )}
      </div>
    </nav>
  );
}
