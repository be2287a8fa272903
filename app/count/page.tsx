import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SiteCounter } from "@/components/count/site-counter.tsx";
import { DownloadButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";

export const metadata: Metadata = { title: "Count a file" };

export default function CountPage(): ReactNode {
  return (
    <>
      <SiteCounter />
      <Section
        title="Count with no network"
        lead="This page is also one file, which you can keep or pass on. It cannot reach any site."
      >
        <DownloadButton href="/count.html">Download the offline counter</DownloadButton>
      </Section>
    </>
  );
}
