import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { votingLink } from "@/lib/envelopes/code.ts";
import type { HandedOut } from "@/lib/vote/codes.ts";
import { QrCode } from "./printout.tsx";

export interface SlipText {
  readonly origin: string;
  readonly slug: string;
  readonly title: string;
  /** The rest is in the announcement's language, though the page is in English. */
  readonly language: { readonly code: string; readonly direction: string };
  readonly howToVote: string;
  readonly whenToVote: string;
}

/** The name stands apart from the code, so that a slip can be folded with the name alone outside. */
export function Slips({ text, voters }: { text: SlipText; voters: readonly HandedOut[] }): ReactNode {
  const { origin, slug, title, language, howToVote, whenToVote } = text;
  return voters.map(({ id, name, code }) => (
    <div
      key={id}
      lang={language.code}
      dir={language.direction}
      className="flex break-inside-avoid items-center gap-4 border-b border-dashed border-black py-3 text-xs text-black"
    >
      <p className="w-36 shrink-0 text-sm font-bold">
        <Name>{name}</Name>
      </p>
      <div className="min-w-0 grow space-y-1 border-s border-dotted border-black ps-4">
        <p className="text-sm font-bold">
          <Name>{title}</Name>
        </p>
        <p className="wrap-anywhere">{howToVote}</p>
        <p className="font-mono text-lg font-bold">
          <bdi dir="ltr">{code}</bdi>
        </p>
        <p>{whenToVote}</p>
      </div>
      <QrCode text={votingLink(origin, slug, code)} className="size-32 shrink-0" />
    </div>
  ));
}
