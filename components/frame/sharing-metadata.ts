import type { Metadata } from "next";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { PREVIEW_SIZE } from "@/lib/sharing/preview/card.ts";
import { language } from "@/lib/language/catalogue.ts";

interface Shared {
  title: string;
  description: string;
  /** Its image is served at `path`/preview.png. */
  path: string;
  /** Search engines are asked to leave it out. */
  unlisted?: boolean;
}

/** Next reads "./" as the path of the page, whichever layout gives it. */
export const OPEN_GRAPH = { type: "website", siteName: "Winnerset", url: "./" } as const;

/** What other sites show for a link to a page. It leaves the page's own title alone. */
export function sharingMetadata({ title, description, path, unlisted }: Shared): Metadata {
  const images = [
    { url: `${siteOrigin()}${path}/preview.png?language=${language().code}`, alt: description, ...PREVIEW_SIZE },
  ];
  return {
    description,
    openGraph: { ...OPEN_GRAPH, title: { absolute: title }, description, images },
    twitter: { card: "summary_large_image" },
    ...(unlisted && { robots: { index: false } }),
  };
}

/** The title of a section's first page, and the pattern for those of its others. */
export function sectionTitle(title: string): Metadata["title"] {
  // Next would take a "%s" in the title for the template's slot.
  const literal = title.replaceAll("%s", "%\u2060s");
  return { absolute: `${title} – Winnerset`, template: `%s – ${literal} – Winnerset` };
}
