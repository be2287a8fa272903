import type { Ballots } from "../../ballots/ballots.ts";
import { parsePublishedCsv } from "../ballots-csv.ts";
import { canonicalJson, sha256OfFile } from "../encoding.ts";
import { lotFromSeed } from "../lot.ts";
import type { Manifest } from "../manifest.ts";
import { demand, say, type Message } from "../message.ts";
import type { History } from "./history.ts";
import type { Expected } from "./options.ts";
import { attempt, failed, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

export function checkKey({ siteKey }: { readonly siteKey: string }, { key }: Expected): Outcome {
  if (!key) return skipped("keyNotGiven", { siteKey });
  return key === siteKey ? passed("keyAsGiven", { siteKey }) : failed("keyOther", { siteKey });
}

export function checkManifest(history: History, invalid: readonly Message[], expected: Expected): Outcome {
  const { manifest, manifestText, fingerprint: actual } = history;
  const { fingerprint: given = actual, slug = manifest.slug } = expected;
  const canonical = canonicalJson(manifest);
  const first = history.entries.at(0);
  const faults: Message[] = [];
  if (first && (first.type !== "manifest" || canonicalJson(first.manifest) !== canonical))
    faults.push(say("manifestChanged"));
  if (given === manifest.announcement?.fingerprint) faults.push(say("fingerprintOfAnnouncement"));
  else if (given !== actual) faults.push(say("fingerprintOther", { actual }));
  if (slug !== manifest.slug) faults.push(say("otherElectionSent", { asked: slug, sent: manifest.slug }));
  if (manifestText !== canonical) faults.push(say("manifestNotCanonical"));
  const isPinned = expected.fingerprint !== undefined;
  return unlessFaults([...faults, ...invalid], passed("manifestSound", { actual, isPinned }));
}

export function checkLot({ lot, lotSeed: seed, candidates }: Manifest): Outcome {
  if (seed === null) return skipped("lotUnseeded");
  return lotFromSeed(seed, candidates).join() === lot.join()
    ? passed("lotFollows", { seed })
    : failed("lotOther", { seed });
}

export type CheckedBallots = Outcome & { readonly ballots?: Ballots };

export async function checkBallots({ manifest, bundle }: History): Promise<CheckedBallots> {
  const hash = await sha256OfFile(bundle["ballots.csv"]);
  return attempt(() => {
    demand(hash === manifest.ballotsSha256, "ballotsChanged");
    const ballots = parsePublishedCsv(bundle["ballots.csv"], manifest.candidates, manifest.scale);
    demand(ballots.voters === manifest.voters, "ballotsMiscounted", { count: ballots.voters, due: manifest.voters });
    return { ...passed("ballotsSound", { count: ballots.voters }), ballots };
  });
}
