// A second opening is held against the audit bundles, since whatever else the site says binds it to nothing.
import { announcementFingerprint } from "../audit/announcement/announcement.ts";
import type { AnnouncementCopy } from "../audit/announcement/copy.ts";
import { siteAt } from "../audit/run/source.ts";
import { throwInWords } from "../audit/run/words.ts";
import { readExpected } from "../audit/verify/options.ts";
import { verdictOn, type Verdict } from "../audit/verify/verdict.ts";
import { examineRecord } from "../audit/verify/verify-bundle.ts";
import { grouped, listed } from "../ballots/wording.ts";
import type { AnnouncementAddress } from "./ask-site.ts";
import { lackedTrackers } from "./lacked-trackers.ts";
import type { Opening } from "./open-box.ts";

/** Of one election that is not void. */
export interface Comparison {
  readonly contest: string;
  readonly title: string;
  readonly fingerprint: string;
  /** Null if it counts the ballots as they were opened. */
  readonly fault: string | null;
}

function faultOf({ ok, history: { manifest, bundle } }: Verdict, opening?: Opening): string | null {
  if (!ok || !manifest.box) return "Its audit file fails a check. Verify it to see which.";
  if (!opening) return "The site did not give its box to be opened.";
  if (opening.boxSha256 !== manifest.box.sha256) return "It counts another box than the one that the site gave.";
  const lacked = lackedTrackers(opening.trackers, new TextDecoder().decode(bundle["trackers.csv"]));
  if (lacked.length > 0) return `The published opening differs, at the trackers ${listed(lacked)}.`;
  if (opening.spoilt === manifest.box.spoilt) return null;
  return `The published opening differs in its spoilt envelopes: ${grouped(manifest.box.spoilt)}.`;
}

async function* comparisons(
  site: AnnouncementAddress,
  { announcement }: AnnouncementCopy,
  openings: readonly Opening[],
): AsyncGenerator<Comparison> {
  const pins = { key: announcement.siteKey, announcement: announcementFingerprint(announcement) };
  const { claims, bundleOf } = await siteAt(site.origin, site.slug);
  for (const { slug: contest, elections } of claims) {
    const opening = openings.find((one) => one.contest === contest);
    for (const slug of elections) {
      const verdict = verdictOn(await examineRecord(await bundleOf(slug), readExpected({ ...pins, slug })));
      if (verdict.ok && verdict.state === "void") continue;
      const { manifest, fingerprint } = verdict.history;
      yield { contest, title: manifest.title, fingerprint, fault: faultOf(verdict, opening) };
    }
  }
}

/** `unpublished` are the openings that no election counts yet. */
export async function compareWithPublished(
  site: AnnouncementAddress,
  copy: AnnouncementCopy,
  openings: readonly Opening[],
): Promise<{ published: Comparison[]; unpublished: Opening[] }> {
  const published: Comparison[] = [];
  try {
    for await (const comparison of comparisons(site, copy, openings)) published.push(comparison);
  } catch (error) {
    throwInWords(error);
  }
  return {
    published,
    unpublished: openings.filter(({ contest }) => !published.some((one) => one.contest === contest)),
  };
}
