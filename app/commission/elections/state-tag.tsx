import type { ReactNode } from "react";
import { Tag } from "@/components/ui/tag.tsx";
import type { ElectionView } from "@/lib/elections/views.ts";

export function StateTag({ election: { state, signatures, manifest } }: { election: ElectionView }): ReactNode {
  if (state === "open") return <Tag tone="info">Open</Tag>;
  if (state === "certified") return <Tag tone="good">Certified</Tag>;
  if (state === "void") return <Tag tone="bad">Void</Tag>;
  return (
    <Tag tone="warn">
      To sign: {signatures.length} of {manifest.signaturesRequired} signed
    </Tag>
  );
}
