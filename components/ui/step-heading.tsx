"use client";

import { useEffect, useRef, type ReactNode } from "react";

/** The heading of a step that took another's place with no page load. It takes the focus, so that it is seen and heard. */
export function StepHeading({ children }: { children: ReactNode }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <h2 ref={heading} tabIndex={-1} className="wrap-anywhere outline-none">
      {children}
    </h2>
  );
}
