import type { ReactNode } from "react";

export function EmptyState({ title, children }: { title: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className="space-y-2 rounded-lg border-2 border-dashed px-4 py-10 text-center">
      <p className="text-lg font-bold">{title}</p>
      {children && <div className="mx-auto max-w-lg space-y-4 text-muted">{children}</div>}
    </div>
  );
}
