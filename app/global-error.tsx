"use client";

import type { ReactNode } from "react";
import ErrorPage, { type ErrorProps } from "./error.tsx";
import "./globals.css";

/** Stands in for the root layout when that layout itself fails. */
export default function GlobalError(props: ErrorProps): ReactNode {
  return (
    <html lang="en">
      <body>
        <main className="page-width py-16">
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}
