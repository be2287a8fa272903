"use client";

import type { ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";

export interface ErrorProps {
  error: Error & { digest?: string };
  retry: () => void;
}

export default function ErrorPage({ error, retry }: ErrorProps): ReactNode {
  return (
    <div role="alert">
      <title>This page did not load – Winnerset</title>
      <PageHeader title="This page did not load" lead="The fault is ours, and it may pass in a moment." />
      <div className="prose">
        <p>
          A submission that got a receipt is safe. If you were sending one and saw no receipt, send it again: the same
          set never counts twice.
        </p>
        <ButtonRow>
          <Button onClick={retry}>Try again</Button>
          <Link href="/">See all elections</Link>
        </ButtonRow>
        {error.digest && (
          <p className="text-sm text-muted">
            If it keeps happening, give this reference to whoever runs the site: <code>{error.digest}</code>
          </p>
        )}
      </div>
    </div>
  );
}
