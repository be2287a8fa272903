import "../without-eval.ts";
import type { SubmissionEntry } from "@/lib/audit/entries.ts";
import { recountBatch } from "@/lib/audit/run/recount.ts";
import type { Contest } from "@/lib/quality/contest.ts";

let contest: Contest;

addEventListener("message", ({ data }: MessageEvent<Contest | SubmissionEntry[]>) => {
  if (Array.isArray(data)) postMessage(recountBatch(contest, data));
  else contest = data;
});
