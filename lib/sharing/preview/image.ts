import { renderAsync } from "@resvg/resvg-js";
import { LRUCache } from "lru-cache";
import { singleton } from "../../runtime/singleton.ts";
import { language } from "../../language/catalogue.ts";
import type { PreviewCard } from "./card.ts";
import { drawCard } from "./draw.ts";
import { fontFiles } from "./lettering.ts";

/** By the language and the card's JSON, so that an image is drawn again only when what it says changes. */
const images = singleton(
  "preview-images",
  () =>
    new LRUCache<string, Uint8Array<ArrayBuffer>, PreviewCard>({
      max: 200,
      ignoreFetchAbort: true,
      fetchMethod: async (_key, _stale, { context }) => {
        const font = { loadSystemFonts: false, fontFiles: fontFiles(), defaultFontFamily: "DejaVu Sans" };
        return new Uint8Array((await renderAsync(drawCard(context), { font })).asPng());
      },
    }),
);

/** The card as a PNG, drawn here and with no request to anyone. */
export async function previewResponse(card: PreviewCard): Promise<Response> {
  return new Response(await images.forceFetch(JSON.stringify([language().code, card]), { context: card }), {
    headers: {
      "Content-Type": "image/png",
      "Cache-Control": "public, max-age=60",
      Vary: "Accept-Language, Cookie",
      "Cross-Origin-Resource-Policy": "cross-origin",
    },
  });
}
