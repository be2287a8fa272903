import { listFormat } from "./formats.ts";
import { t } from "./translate.ts";

/** The first few of `total` items: "2, 7, 9" or "2, 7 and 12 more". */
export function shortList(items: readonly (string | number)[], total = items.length, most = 8): string {
  const shown = items.slice(0, most).map(String);
  if (total <= shown.length) return listFormat("unit").format(shown);
  return listFormat().format([...shown, t("reader.notices.more", { count: total - shown.length })]);
}
