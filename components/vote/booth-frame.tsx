import type { ReactNode } from "react";
import { Cancellation } from "@/components/announcement/amendments.tsx";
import { DemoTag } from "@/components/frame/state-tag.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { rich } from "@/components/ui/rich.tsx";
import { t } from "@/lib/language/translate.ts";

/** Around the ballot. Its head is small, so that a phone shows the first candidates without scrolling. */
export function BoothFrame({
  announcement,
  children,
}: {
  announcement: AnnouncementView;
  children: ReactNode;
}): ReactNode {
  const { slug, title, commission, contact, isDemo, vote, cancellation } = announcement;
  return (
    <div className="mx-auto max-w-2xl space-y-6">
      <div>
        <p className="text-sm text-muted">
          <Name>{commission}</Name> {isDemo && <DemoTag />}
        </p>
        <h1 className="text-lg sm:text-xl">
          <Name>{title}</Name>
        </h1>
      </div>
      <Cancellation {...announcement} />
      {vote ? (
        !cancellation && children
      ) : (
        <Notice title={t("vote.elsewhereTitle")}>
          <p>{t("vote.elsewhereText")}</p>
        </Notice>
      )}
      <div className="space-y-1 border-t pt-4 text-sm text-muted">
        <p>
          <Link href={`/a/${slug}`}>{t("vote.announcementLink")}</Link>
        </p>
        {contact && <p>{rich("vote.contact", { contact: <Name>{contact}</Name> })}</p>}
      </div>
    </div>
  );
}
