import type { Ballots } from "../../ballots/ballots.ts";
import { parsePublishedCsv } from "../../ballots/published.ts";
import { counted } from "../../ballots/wording.ts";
import { readBytes } from "../bundle/read.ts";
import type { ZipFile } from "../bundle/zip-read.ts";
import { sha256OfFile } from "../encoding.ts";
import type { Manifest } from "../manifest.ts";
import { failed, faultOf, passed } from "./outcome.ts";
import type { OnProgress, Outcome } from "./report.ts";

export async function checkBallots(
  manifest: Manifest,
  file: ZipFile,
  onProgress: OnProgress,
): Promise<{ outcome: Outcome; ballots?: Ballots }> {
  const bytes = readBytes(file, (share) => onProgress({ step: "Reading the ballots", share }));
  if ((await sha256OfFile(bytes)) !== manifest.ballotsSha256) {
    return { outcome: failed("ballots.csv does not have the hash in the manifest: the ballots were changed.") };
  }
  let ballots: Ballots;
  try {
    ballots = parsePublishedCsv(bytes, manifest.candidates, manifest.scale);
  } catch (error) {
    return { outcome: failed(faultOf(error)) };
  }
  const total = counted(ballots.voters, "ballot");
  if (ballots.voters !== manifest.voters) {
    return { outcome: failed(`ballots.csv holds ${total}, but the manifest says ${manifest.voters}.`) };
  }
  return { outcome: passed(`The file holds ${total}, and has the hash in the manifest.`), ballots };
}
