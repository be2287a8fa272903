"use client";

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { recallEntered } from "./entered.ts";

interface SubmittedNoticeProps {
  isNew: boolean;
  isRecord?: boolean;
  children: ReactNode;
}

/** What a visitor sees first after submitting. */
export function SubmittedNotice({ isNew, isRecord, children }: SubmittedNoticeProps): ReactNode {
  if (!isNew) {
    return (
      <Notice role="status" title="This set was already in" className="mb-8">
        <p>Each set is entered once, and the credit goes to whoever sent it first. {children}</p>
      </Notice>
    );
  }
  return (
    <div role="status" className="mb-8 space-y-2 rounded-lg bg-accent p-5 text-on-accent sm:p-8 [&_a]:text-inherit">
      <p className="text-2xl leading-tight font-bold sm:text-3xl">
        {isRecord ? "Your set is in, and it took the record" : "Your set is in"}
      </p>
      <p className="sm:text-lg">{children}</p>
    </div>
  );
}

/** Only the tab that sent the set shows it. */
export function NoticeForSender({
  slug,
  id,
  ...notice
}: { slug: string; id: string } & Omit<SubmittedNoticeProps, "isNew">): ReactNode {
  const entered = useHydrated() ? recallEntered(slug, id) : undefined;
  return entered && <SubmittedNotice {...notice} isNew={entered.isNew} />;
}
