import { useRef, useState } from "react";
import type { Rules } from "@/lib/quality/rules.ts";
import type { Calculator } from "./calculator.ts";
import type { Outcome } from "./form-state.ts";
import { type Picks, picksOf, pinFault, withinSeats } from "./picks.ts";
import type { SolverProgress } from "./solver-messages.ts";
import { troubleInWords } from "./trouble.ts";

export type SolverTask = "improve" | "search";

export type SolverState =
  | { readonly running: SolverTask; readonly progress?: SolverProgress }
  | { readonly outcome: Outcome }
  | { readonly error: string }
  | null;

export interface Solver {
  readonly state: SolverState;
  start(task: SolverTask, picks: Picks): void;
  /** Ends the search, and takes the best set so far. */
  stop(): void;
  /** Ends the search, and forgets it. */
  cancel(): void;
}

export function useSolver(
  calculator: Calculator,
  rules: Rules,
  firstOutcome: Outcome | null,
  onFound: (picks: Picks) => void,
): Solver {
  const [state, setState] = useState<SolverState>(firstOutcome && { outcome: firstOutcome });
  const current = useRef<AbortController>(null);

  function cancel(): void {
    current.current?.abort();
    current.current = null;
    setState(null);
  }

  async function start(task: SolverTask, before: Picks): Promise<void> {
    cancel();
    const fault = pinFault(rules, before);
    if (fault) return setState({ error: fault });
    const stopper = (current.current = new AbortController());
    const { signal } = stopper;
    const show = (next: SolverState): void => void (current.current === stopper && setState(next));
    show({ running: task });
    try {
      const onProgress = (progress: SolverProgress): void => show({ running: task, progress });
      const { winners, status } = await calculator[task](withinSeats(rules, before), { signal, onProgress });
      if (current.current !== stopper) return;
      const kind = status === "optimal" ? "proved" : signal.aborted ? "stopped" : "improved";
      show({ outcome: { kind, before, after: winners } });
      onFound(picksOf(rules, winners, before.pinned));
    } catch (error) {
      show(signal.aborted ? null : { error: troubleInWords((error as Error).message) });
    }
  }

  return { state, start, cancel, stop: () => current.current?.abort() };
}
