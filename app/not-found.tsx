import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <>
      <PageHeader title="Page not found" />
      <div className="prose">
        <p>If you typed or pasted the address, check that it is whole and spelt correctly.</p>
        <p>An election has no page until its commission publishes it. Once published, it is never taken down.</p>
        <LinkButton href="/">See all elections</LinkButton>
      </div>
    </>
  );
}
