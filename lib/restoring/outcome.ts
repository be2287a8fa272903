import { counted } from "../ballots/wording.ts";
import { Refusal } from "../runtime/refusal.ts";

/** A web process holds the file in memory. The operator's command takes larger ones. */
export const UPLOAD_MIB = 256;

export interface CaughtUp {
  readonly address: string;
  /** It was published after the backup. */
  readonly wasMissing: boolean;
  /** How many events or amendments the site lacked. */
  readonly added: number;
}

export function describeCaughtUp({ address, wasMissing, added }: CaughtUp): string {
  if (wasMissing) return `${address} was published after the backup, and is back on the site.`;
  if (added === 0) return `${address} already holds all that this file does.`;
  return `${address} has gained ${counted(added, "event")}.`;
}

export function twoHistories(address: string): Refusal {
  return new Refusal(
    "conflict",
    `This file and the site hold different histories of ${address}, so nothing is taken from it. Keep the file: the commission must void or cancel what is here, and say why.`,
  );
}
