import type { ReactNode } from "react";
import { listFormat } from "@/lib/language/formats.ts";
import { t } from "@/lib/language/translate.ts";
import { Link } from "./link.tsx";

/** Text that a user wrote. Its direction cannot leak into the sentence around it, and it wraps however long it is. */
export function Name({ children }: { children: string }): ReactNode {
  return <bdi className="wrap-anywhere">{children}</bdi>;
}

export function NameLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <Link href={href}>
      <Name>{children}</Name>
    </Link>
  );
}

export interface NameItem {
  name: string;
  href?: string;
  /** Colours the name as one that joins or leaves a set. Say which in words nearby, too. */
  mark?: "in" | "out";
}

interface NameListProps {
  names: readonly (string | NameItem)[];
  /** `chips` are boxed, `inline` runs on inside a sentence. */
  layout?: "chips" | "inline";
  /** Shows this many, then "and 12 more". */
  limit?: number;
}

const MARKS = {
  in: "border-good bg-good-soft font-semibold",
  out: "border-dashed border-bad bg-bad-soft",
  none: "bg-surface",
};

function Item({ name, href }: NameItem): ReactNode {
  return href ? <NameLink href={href}>{name}</NameLink> : <Name>{name}</Name>;
}

export function NameList({ names, layout = "chips", limit = Infinity }: NameListProps): ReactNode {
  // "and 1 more" would take as much room as the name itself.
  const shown = names.length > limit + 1 ? names.slice(0, limit) : names;
  const items = shown.map((item) => (typeof item === "string" ? { name: item } : item));
  const more = names.length > shown.length && t("common.others", { count: names.length - shown.length });

  if (layout === "inline") {
    // A name may itself hold a comma or an "and".
    const isUnclear = items.some(({ name }) => /,| and /.test(name));
    const parts = listFormat().formatToParts([...items.map(({ name }) => name), ...(more ? [more] : [])]);
    return parts.map(({ type, value }, at) => {
      if (type === "literal") return isUnclear ? value.replace(/^,? /, "; ") : value;
      const item = items.at(parts.slice(0, at).filter((part) => part.type === "element").length);
      return item ? <Item key={at} {...item} /> : value;
    });
  }
  return (
    <ul className="flex flex-wrap gap-1.5 text-sm">
      {items.map((item, index) => (
        <li key={index} className={`max-w-full rounded-sm border px-2 py-0.5 ${MARKS[item.mark ?? "none"]}`}>
          <Item {...item} />
        </li>
      ))}
      {more && <li className="px-1 py-0.5 text-muted">{more}</li>}
    </ul>
  );
}
