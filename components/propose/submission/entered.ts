import { recall, remember } from "@/components/ui/tab-memory.ts";

/** The site's answer to whoever sent a set. */
export interface Entered {
  readonly id: string;
  /** False if the set was in already. */
  readonly isNew: boolean;
}

export const submissionPath = (slug: string, id: string): string => `/e/${slug}/submissions/${id}`;

/** The sender's tab alone knows it. In the address, it would go along with every link that they share. */
export function rememberEntered(slug: string, entered: Entered): void {
  remember(submissionPath(slug, entered.id), entered);
}

export function recallEntered(slug: string, id: string): Entered | undefined {
  return recall(submissionPath(slug, id));
}
