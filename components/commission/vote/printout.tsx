"use client";

import { useState, type ReactNode } from "react";
import { createPortal, flushSync } from "react-dom";
import { encode } from "uqr";
import { Button } from "@/components/ui/button.tsx";

export function QrCode({ text, className }: { text: string; className: string }): ReactNode {
  const { size, data } = encode(text, { ecc: "M", border: 4 });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden="true" className={className}>
      <path d={modules.join("")} fill="black" />
    </svg>
  );
}

/** A button that prints `sheet` in place of the page. */
export function PrintoutButton({ sheet, children }: { sheet: () => ReactNode; children: ReactNode }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);

  function printSheet(): void {
    // Some browsers are still laying out the pages when print() returns, so it stays until the next one.
    dispatchEvent(new Event("printout"));
    flushSync(() => setPrinting(true));
    addEventListener("printout", () => flushSync(() => setPrinting(false)), { once: true });
    print();
  }

  return (
    <>
      <Button type="button" variant="secondary" onClick={printSheet}>
        {children}
      </Button>
      {isPrinting && createPortal(<div className="printout">{sheet()}</div>, document.body)}
    </>
  );
}
