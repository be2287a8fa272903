import type { ComponentProps, ReactNode } from "react";
import { Link, type LinkProps } from "./link.tsx";

interface Look {
  variant?: "primary" | "secondary" | "danger";
  small?: boolean;
  className?: string;
}

function buttonClass({ variant = "primary", small, className = "" }: Look): string {
  return `button button-${variant} ${small ? "button-small" : ""} ${className}`.trim();
}

export function Button({ variant, small, className, ...props }: Look & ComponentProps<"button">): ReactNode {
  return <button {...props} className={buttonClass({ variant, small, className })} />;
}

export function LinkButton({ variant, small, className, ...props }: Look & LinkProps): ReactNode {
  return <Link {...props} className={buttonClass({ variant, small, className })} />;
}

/** A link to a file, which the router must leave to the browser. */
export function DownloadButton({
  variant = "secondary",
  small,
  className,
  children,
  ...props
}: Look & ComponentProps<"a">): ReactNode {
  return (
    <a download {...props} className={buttonClass({ variant, small, className })}>
      <svg viewBox="0 0 16 16" className="size-4 shrink-0" fill="none" stroke="currentColor" aria-hidden="true">
        <path d="M8 1.5v9M4 7l4 4 4-4M2 14.25h12" strokeWidth="1.75" />
      </svg>
      {children}
    </a>
  );
}

export function ButtonRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-3">{children}</div>;
}
