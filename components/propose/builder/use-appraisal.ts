import { useEffect, useEffectEvent, useRef, useState } from "react";
import { type Appraisal, appraisalKey, appraise } from "./appraisal.ts";
import type { Calculator } from "./calculator.ts";
import type { Picks } from "./picks.ts";
import type { Setup } from "./setup.ts";
import { troubleInWords } from "./trouble.ts";

/** How long the picks must stand still before they are scored. */
const PAUSE_MS = { browser: 20, server: 300 };

export interface Appraising {
  /** The latest there is. It is null for too many picks, and after a failure. */
  readonly appraisal: Appraisal | null;
  /** Whether a newer one is on its way. */
  readonly isStale: boolean;
  readonly error: string | null;
  retry(): void;
}

/** Keeps the figures in step with the picks and the record. `given` came with the page. */
export function useAppraisal(calculator: Calculator, setup: Setup, picks: Picks, given: Appraisal | null): Appraising {
  const [latest, setLatest] = useState(given);
  const [failure, setFailure] = useState<{ key: string; message: string } | null>(null);
  const key = appraisalKey(picks, setup.record);
  const fits = picks.chosen.length <= setup.rules.seats;
  const isCurrent = latest?.key === key;
  const error = !isCurrent && failure?.key === key ? troubleInWords(failure.message) : null;
  const isStale = fits && !isCurrent && error === null;

  // One scoring at a time, so that quick changes to a large election do not pile up work.
  const turn = useRef(Promise.resolve());
  const work = useEffectEvent(() => appraise(calculator, setup.rules, picks, setup.record));
  useEffect(() => {
    if (!isStale) return;
    let isWanted = true;
    async function score(): Promise<void> {
      if (!isWanted) return;
      await work().then(
        (appraisal) => isWanted && setLatest(appraisal),
        ({ message }: Error) => isWanted && setFailure({ key, message }),
      );
    }
    const pause = calculator.usesServer ? PAUSE_MS.server : PAUSE_MS.browser;
    const timer = setTimeout(() => (turn.current = turn.current.then(score)), pause);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [calculator, isStale, key]);

  return { appraisal: fits && error === null ? latest : null, isStale, error, retry: () => setFailure(null) };
}
