import type { Entered } from "@/components/propose/submission/entered.ts";
import type { FormError } from "@/components/ui/error-summary.tsx";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import type { Appraisal, Verdict } from "./appraisal.ts";
import type { Picks } from "./picks.ts";

/** What the solver did to the picks. */
export interface Outcome {
  readonly kind: "improved" | "proved" | "stopped";
  readonly before: Picks;
  readonly after: WinnerSet;
}

/** The server's answer to the form. It is all that a browser without JavaScript has. */
export interface FormState {
  readonly picks: Picks;
  readonly name: string;
  readonly errors: readonly FormError[];
  readonly appraisal: Appraisal | null;
  readonly outcome: Outcome | null;
  readonly entered?: Entered;
}

export interface BuilderActions {
  /** The form's `do` is "submit", "improve", "score", or "move ADD,REMOVE" with an id or nothing on each side. */
  send(previous: FormState | null, form: FormData): Promise<FormState>;
  /** Settles a comparison that 40 digits cannot. */
  compare(slug: string, a: string[], b: string[]): Promise<Verdict>;
}
