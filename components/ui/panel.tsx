import type { ReactNode } from "react";

interface PanelProps {
  question: string;
  answer?: ReactNode;
  children: ReactNode;
}

/** A question that a reader brings or a heading, its answer in a few words, then the detail. */
export function Panel({ question, answer, children }: PanelProps): ReactNode {
  return (
    <section className="min-w-0 border-t-2 border-ink pt-3">
      <h2 className="text-base font-semibold tracking-normal text-muted">{question}</h2>
      {answer && <p className="mt-0.5 text-2xl leading-tight font-bold tracking-tight wrap-anywhere">{answer}</p>}
      <div className="mt-2 space-y-2 text-sm">{children}</div>
    </section>
  );
}
