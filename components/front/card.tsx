import type { ReactNode } from "react";
import { DemoTag } from "@/components/frame/state-tag.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";

interface CardProps {
  href: string;
  of: { readonly title: string; readonly commission: string; readonly isDemo: boolean };
  size: string;
  /** How things stand, in a few words. */
  stage: ReactNode;
  tag?: ReactNode;
  children: ReactNode;
}

/** The whole card is a link. Any other link in it must be `relative`, to lie above that. */
export function Card({ href, of: { title, commission, isDemo }, size, stage, tag, children }: CardProps): ReactNode {
  return (
    <li className="card relative flex min-w-0 flex-col gap-3 hover:border-edge">
      <div>
        <h3>
          <Link href={href} className="after:absolute after:inset-0">
            <Name>{title}</Name>
          </Link>
        </h3>
        <p className="mt-1 text-sm text-muted">
          <Name>{commission}</Name>
          <br />
          {size}
        </p>
      </div>
      <div className="grow text-sm">{children}</div>
      <p className="flex flex-wrap items-center gap-2 text-sm">
        <span className="me-auto font-semibold">{stage}</span>
        {tag}
        {isDemo && <DemoTag />}
      </p>
    </li>
  );
}
