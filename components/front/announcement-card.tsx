import type { ReactNode } from "react";
import { announcementLinks } from "@/components/announcement/links.ts";
import { NameList } from "@/components/ui/names.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { announcementSize, announcementStage } from "@/lib/sharing/announcement.ts";
import { Card } from "./card.tsx";

const CONTESTS_SHOWN = 6;

export function AnnouncementCard({
  announcement,
  children,
}: {
  announcement: AnnouncementView;
  children?: ReactNode;
}): ReactNode {
  const contests = announcement.contests.map(({ slug, title, election }) => ({
    name: title,
    href: election ? `/e/${election.slug}` : announcementLinks(announcement.slug, slug).page,
  }));
  return (
    <Card
      href={announcementLinks(announcement.slug).page}
      of={announcement}
      size={announcementSize(announcement)}
      stage={announcementStage(announcement)}
    >
      <div className="[&_a]:relative">
        <NameList names={contests} limit={CONTESTS_SHOWN} />
      </div>
      {children}
    </Card>
  );
}
