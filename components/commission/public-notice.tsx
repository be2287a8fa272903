import type { ReactNode } from "react";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Section } from "@/components/ui/headings.tsx";

interface PublicNoticeProps {
  /** The notice's own lines, which the link, the fingerprint and the key follow. */
  lines: readonly string[];
  url: string;
  fingerprint: string;
  siteKey: string;
}

/** A text for a newsletter or a notice board, which lets people check later that nothing was changed. */
export function PublicNotice({ lines, url, fingerprint, siteKey }: PublicNoticeProps): ReactNode {
  const text = [
    ...lines,
    url,
    "",
    "Keep this notice. With these two codes, anyone can check later that nothing was changed.",
    `Fingerprint: ${fingerprint}`,
    `The site’s key: ${siteKey}`,
  ];
  return (
    <Section
      title="A notice for the voters"
      lead="Send or post it somewhere other than this site, such as a newsletter. The fingerprint is a code that changes if anything published changes, and the key shows that a result comes from this site."
    >
      <div className="max-w-3xl">
        <Copyable text={text.join("\n")} label="Copy the notice" />
      </div>
    </Section>
  );
}
