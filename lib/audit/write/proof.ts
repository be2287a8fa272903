import type { Contest } from "../../quality/contest.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import type { Step } from "../proof/format.ts";
import { subjectOf } from "../proof/subject.ts";

export interface Proof {
  readonly contest: Contest;
  readonly winners: WinnerSet;
  readonly steps: readonly Step[];
}

/** `reading` holds the options that the ballot file was read with, so that `check-proof` can read it the same way. */
export function encodeProof({ contest, winners, steps }: Proof, reading?: object): Uint8Array {
  const head = JSON.stringify({ format: "winnerset-proof", version: 3, subject: subjectOf(contest), reading, winners });
  const lines = steps.map((step) => JSON.stringify(step)).join(",\n");
  return new TextEncoder().encode(`${head.slice(0, -1)},"steps":[\n${lines}\n]}\n`);
}
