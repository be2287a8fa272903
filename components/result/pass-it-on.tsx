import { escapeUTF8 } from "entities";
import type { ReactNode } from "react";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Section } from "@/components/ui/headings.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { language } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";

/** In pixels: the embed's own lines, and each seat's. A taller result scrolls in its frame. */
const FRAME = { base: 340, seat: 84, most: 1100 };

export function PassItOn({ election: { slug, title, rules } }: { election: ElectionView }): ReactNode {
  const address = `${siteOrigin()}/e/${slug}`;
  const height = Math.min(FRAME.most, FRAME.base + FRAME.seat * rules.seats);
  const frame = `<iframe src="${address}/embed?language=${language().code}" title="${escapeUTF8(title)}" width="100%" height="${height}" style="border: 0"></iframe>`;
  const files = `/api/v1/elections/${slug}`;
  return (
    <Section title={t("result.share.title")}>
      <Copyable text={address} label={t("result.share.copyLink")} />
      <ul className="flex flex-wrap gap-x-6 gap-y-2 text-sm">
        <li>
          <a href={`${files}/results.csv`} download>
            {t("result.share.results")}
          </a>
        </li>
        <li>
          <a href={`${files}/ballots.csv`} download>
            {t("result.share.ballots")}
          </a>
        </li>
        <li>
          <a href={`/e/${slug}/preview.png`} download={`${slug}.png`}>
            {t("result.share.picture")}
          </a>
        </li>
        <li>
          <a href={`${files}/feed.atom`}>{t("result.share.feed")}</a>
        </li>
      </ul>
      <div className="text-sm">
        <Details summary={t("result.share.embed")}>
          <Copyable text={frame} label={t("result.share.copyCode")} />
        </Details>
      </div>
    </Section>
  );
}
