"use client";

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { t } from "@/lib/language/translate.ts";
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
      <Notice role="status" title={t("submission.sent.knownTitle")} className="mb-8">
        <p>
          {t("submission.sent.known")} {children}
        </p>
      </Notice>
    );
  }
  return (
    <div role="status" className="mb-8 space-y-2 rounded-lg bg-accent p-5 text-on-accent sm:p-8 [&_a]:text-inherit">
      <p className="text-2xl leading-tight font-bold sm:text-3xl">
        {isRecord ? t("submission.sent.recordTitle") : t("submission.sent.title")}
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
