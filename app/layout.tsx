import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { KeepHistory } from "@/components/frame/keep-history.tsx";
import { NotInEmbed } from "@/components/frame/not-in-embed.tsx";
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
        <NotInEmbed>
          <SiteHeader />
        </NotInEmbed>
        <main id="main" tabIndex={-1} className="page-width grow pt-6 pb-16 has-[.embed]:p-3 sm:pt-10">
          {children}
        </main>
        <NotInEmbed>
          <SiteFooter />
        </NotInEmbed>
        <KeepHistory />
      </body>
    </html>
  );
}
