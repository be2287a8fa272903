"use client";

import NextLink, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { isInEnglishAlone } from "@/lib/language/english-pages.ts";

export type LinkProps = Omit<ComponentProps<typeof NextLink>, "href" | "prefetch"> & { href: string };

function PendingBar(): ReactNode {
  return useLinkStatus().pending ? <span className="navigation-bar" aria-hidden="true" /> : null;
}

/** A link to a page. It never prefetches, since every page is rendered on demand. Use `<a>` for downloads. */
export function Link({ children, ...props }: LinkProps): ReactNode {
  // The router keeps a page's language, so a link that may lead to another loads its page whole.
  if (isInEnglishAlone(usePathname()) !== isInEnglishAlone(props.href) && props.href.startsWith("/")) {
    return <a {...(props as ComponentProps<"a">)}>{children}</a>;
  }
  return (
    <NextLink {...props} prefetch={false}>
      {children}
      <PendingBar />
    </NextLink>
  );
}

type NavLinkProps = LinkProps & {
  /** Pages below `href` do not count as this one. */
  exact?: boolean;
  /** Other path prefixes that belong to this section. */
  also?: readonly string[];
};

/** A link that carries `aria-current` on its own page and in its section. */
export function NavLink({ exact = false, also = [], ...props }: NavLinkProps): ReactNode {
  const path = usePathname();
  const inSection = (exact ? also : [`${props.href}/`, ...also]).some((prefix) => path.startsWith(prefix));
  return <Link {...props} aria-current={path === props.href ? "page" : inSection || undefined} />;
}
