"use client";

import "@/components/check/verify/without-eval.ts";
import { useState, type ReactNode } from "react";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Notice } from "@/components/ui/notice.tsx";
import { parseAnnouncementCopy } from "@/lib/audit/announcement/copy.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { quoted } from "@/lib/ballots/wording.ts";
import { askSite } from "@/lib/envelopes/ask-site.ts";
import type { BoxKey } from "@/lib/envelopes/box-key.ts";
import { compareWithPublished } from "@/lib/envelopes/check-opening.ts";
import { openBoxes } from "@/lib/envelopes/open-box.ts";
import { KeyInput } from "./key-input.tsx";
import { useRequest } from "./use-request.ts";

/** Opens the envelopes in this browser, and sends the site what they held. A second opening is compared with the first. */
export function BoxOpener({ slug }: { slug: string }): ReactNode {
  const { errors, isBusy, run } = useRequest();
  const [progress, setProgress] = useState({ opened: 0, total: 0 });
  const [outcome, setOutcome] = useState<string>();
  const site = { origin: "", slug };

  const open = (key: BoxKey): Promise<void> =>
    run(async () => {
      setOutcome(undefined);
      const copy = parseAnnouncementCopy(await (await askSite(site, "signed")).text());
      const openings = await openBoxes(site, copy, key, (opened, total) => setProgress({ opened, total }));
      const { published, unpublished } = await compareWithPublished(site, copy, openings);
      const faults = published.flatMap(({ title, fault }) => (fault ? `${quoted(title)}: ${fault}` : []));
      if (faults.length > 0) throw new InputError(faults[0], faults.slice(1));
      if (unpublished.length === 0) {
        return setOutcome(
          published.length > 0 ? "The published count has the very same ballots" : "No contest needs its box opened",
        );
      }
      const answer = await askSite(site, "openings", { body: { openings: unpublished } });
      setOutcome(
        answer.status === 201
          ? "The box is open, and its ballots are in the count"
          : "Your opening gives the very same ballots as the first",
      );
    });

  return (
    <div className="max-w-measure space-y-4">
      <ErrorSummary errors={errors} />
      <div role="status">{outcome && <Notice tone="good" title={outcome} />}</div>
      {isBusy ? (
        <label className="block space-y-2">
          <span className="block font-semibold">
            {progress.total > 0
              ? `Opened ${formatCount(progress.opened)} of ${formatCount(progress.total)} envelopes`
              : "Fetching the envelopes"}
          </span>
          <progress
            className="w-full"
            max={progress.total || undefined}
            value={progress.total ? progress.opened : undefined}
          />
        </label>
      ) : (
        <KeyInput label="The box key file" onKey={open} />
      )}
    </div>
  );
}
