import type { ReactNode } from "react";

interface DetailsProps {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}

export function Details({ summary, open, children }: DetailsProps): ReactNode {
  return (
    <details open={open} className="min-w-0">
      <summary className="w-fit cursor-pointer py-1 text-accent hover:text-accent-strong">
        <span className="ms-1 underline decoration-1 underline-offset-[0.18em]">{summary}</span>
      </summary>
      <div className="mt-2 space-y-4 border-s-4 py-1 ps-4">{children}</div>
    </details>
  );
}
