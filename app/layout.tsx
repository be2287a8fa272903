import type { Metadata, Viewport } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { AwaitMessages } from "@/components/frame/await-messages.tsx";
import { LanguageGlobe, LanguageSwitch } from "@/components/frame/language-switch.tsx";
import { KeepHistory } from "@/components/frame/keep-history.tsx";
import { ExceptOn } from "@/components/frame/except-on.tsx";
import { OPEN_GRAPH } from "@/components/frame/sharing-metadata.ts";
import { SiteFooter, SiteHeader } from "@/components/ui/site-frame.tsx";
import { language } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";
import { languages } from "@/lib/runtime/languages.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import "./globals.css";

// Every response carries its own script nonce, and there is no database at build time.
export const dynamic = "force-dynamic";

export function generateMetadata(): Metadata {
  return {
    metadataBase: new URL(siteOrigin()),
    openGraph: OPEN_GRAPH,
    title: { default: "Winnerset", template: "%s – Winnerset" },
    description: t("site.description"),
  };
}

export const viewport: Viewport = { themeColor: "#0f3733", colorScheme: "light dark" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { code, direction } = language();
  const nonce = /'nonce-([^']+)'/.exec((await headers()).get("content-security-policy") ?? "")?.[1];
  const choices = [...languages()].map(([code, { catalogue }]) => ({ code, name: catalogue.language.name }));
  return (
    <html lang={code} dir={direction}>
      <body className="flex min-h-dvh flex-col">
        <script async src={languages().get(code)?.script.path} nonce={nonce} />
        <AwaitMessages>
          <ExceptOn page="embed">
            <SiteHeader>
              <LanguageGlobe />
            </SiteHeader>
          </ExceptOn>
          <main id="main" tabIndex={-1} className="page-width grow pt-6 pb-16 has-[.embed]:p-3 sm:pt-10">
            {children}
          </main>
          <ExceptOn page="embed">
            <SiteFooter>
              <LanguageSwitch choices={choices} />
            </SiteFooter>
          </ExceptOn>
        </AwaitMessages>
        <KeepHistory />
      </body>
    </html>
  );
}
