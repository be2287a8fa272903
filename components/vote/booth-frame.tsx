import type { ReactNode } from "react";
import { Cancellation } from "@/components/announcement/amendments.tsx";
import { DemoTag } from "@/components/frame/state-tag.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";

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
        <Notice title="This vote is not held on this site">
          <p>The commission tells voters where to vote.</p>
        </Notice>
      )}
      <div className="space-y-1 border-t pt-4 text-sm text-muted">
        <p>
          <Link href={`/a/${slug}`}>The candidates, the rules and the result</Link>
        </p>
        {contact && (
          <p>
            Questions go to <Name>{contact}</Name>
          </p>
        )}
      </div>
    </div>
  );
}
