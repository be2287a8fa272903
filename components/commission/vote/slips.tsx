import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { votingLink } from "@/lib/envelopes/code.ts";
import type { HandedOut } from "@/lib/vote/codes.ts";
import { QrCode } from "./printout.tsx";

export interface SlipText {
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  /** Both times, in words. */
  readonly opens: string;
  readonly closes: string;
}

/** The name stands apart from the code, so that a slip can be folded with the name alone outside. */
export function Slips({ text, voters }: { text: SlipText; voters: readonly HandedOut[] }): ReactNode {
  const { origin, slug, title, opens, closes } = text;
  return voters.map(({ id, name, code }) => (
    <div
      key={id}
      className="flex break-inside-avoid items-center gap-4 border-b border-dashed border-black py-3 text-xs text-black"
    >
      <p className="w-36 shrink-0 text-sm font-bold">
        <Name>{name}</Name>
      </p>
      <div className="min-w-0 grow space-y-1 border-s border-dotted border-black ps-4">
        <p className="text-sm font-bold">
          <Name>{title}</Name>
        </p>
        <p className="wrap-anywhere">Scan the square, or go to {votingLink(origin, slug)} and type this code:</p>
        <p dir="ltr" className="font-mono text-lg font-bold">
          {code}
        </p>
        <p>
          Vote from {opens} until {closes}. Keep this slip secret. It later shows you that your ballot was counted.
        </p>
      </div>
      <QrCode text={votingLink(origin, slug, code)} className="size-32 shrink-0" />
    </div>
  ));
}
