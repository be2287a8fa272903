import type { FormError } from "@/components/ui/error-summary.tsx";

/** What a server action answers. */
export interface FormState {
  errors: FormError[];
  /** What was typed, but for passwords, so that a page without JavaScript can show it again. */
  values?: Record<string, string[]>;
  /** Says what was done. */
  done?: string;
  /** A link or token that is shown this once. */
  secret?: { label: string; text: string };
  /** Something that the server must ask before it can go on. */
  question?: { name: string; label: string; options: { value: string; label: string }[] };
}

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>;
