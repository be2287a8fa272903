"use client";

import type { ReactNode } from "react";
import { AwaitMessages } from "@/components/frame/await-messages.tsx";
import { language } from "@/lib/language/catalogue.ts";
import ErrorPage, { type ErrorProps } from "./error.tsx";
import "./globals.css";

function Document(props: ErrorProps): ReactNode {
  return (
    <html lang={language().code} dir={language().direction}>
      <body>
        <main className="page-width py-16">
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}

/** Stands in for the root layout when that layout itself fails. */
export default function GlobalError(props: ErrorProps): ReactNode {
  return (
    <AwaitMessages>
      <Document {...props} />
    </AwaitMessages>
  );
}
