import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { formatPercent } from "@/components/ui/format.ts";

/** `share` is the part of the file that has been sent. After that the server reads it, for a time that it cannot foretell. */
export function UploadProgress({ share, onCancel }: { share: number; onCancel: () => void }): ReactNode {
  const isSending = share < 1;
  return (
    <div className="max-w-measure space-y-2">
      <p>
        <span id="upload-step" role="status" className="font-semibold">
          {isSending ? "Sending the file" : "Reading the ballots"}
        </span>{" "}
        {isSending && <span className="tabular-nums">{formatPercent(share)}</span>}
      </p>
      <progress aria-labelledby="upload-step" className="block h-5 w-full" value={isSending ? share : undefined} />
      {isSending && (
        <Button type="button" variant="secondary" small onClick={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}
