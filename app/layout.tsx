import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { KeepHistory } from "@/components/frame/keep-history.tsx";
import { ExceptOn } from "@/components/frame/except-on.tsx";
import { OPEN_GRAPH } from "@/components/frame/sharing-metadata.ts";
import { SiteFooter, SiteHeader } from "@/components/ui/site-frame.tsx";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import "./globals.css";

// Every response carries its own script nonce, and there is no database at build time.
export const dynamic = "force-dynamic";

export function generateMetadata(): Metadata {
  return {
    metadataBase: new URL(siteOrigin()),
    openGraph: OPEN_GRAPH,
    title: { default: "Winnerset", template: "%s – Winnerset" },
    description: "Elections where anyone may propose the winners, the best set is seated, and anyone can check it.",
  };
}

export const viewport: Viewport = { themeColor: "#0f3733", colorScheme: "light dark" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body className="flex min-h-dvh flex-col">
        <ExceptOn page="embed">
          <SiteHeader />
        </ExceptOn>
        <main id="main" tabIndex={-1} className="page-width grow pt-6 pb-16 has-[.embed]:p-3 sm:pt-10">
          {children}
        </main>
        <ExceptOn page="embed">
          <SiteFooter />
        </ExceptOn>
        <KeepHistory />
      </body>
    </html>
  );
}
