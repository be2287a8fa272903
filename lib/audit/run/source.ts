// Whatever a user points the verifier at: a file or an address, of an election or of an announcement.
import * as z from "zod";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { FILE_LIMITS, MAX_BUNDLE_BYTES } from "../bundle/files.ts";
import { openAnnouncementBundle, type AnnouncementBundle } from "../bundle/read.ts";
import { unpack } from "../bundle/zip-unpack.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseFields, parseJson, slugField } from "../fields.ts";
import { say, type Message } from "../message.ts";
import { asSaved, readExpected, type Evidence, type Expected } from "../verify/options.ts";
import type { OnProgress } from "../verify/outcome.ts";
import type { AnyReport, Report } from "./report.ts";
import { verifyAnnouncement } from "../verify/verify-announcement.ts";
import { examineBundle, type CoreOptions, type RunOptions } from "../verify/verify-bundle.ts";
import type { Site } from "../verify/verify-contest.ts";
import { readAddress } from "./address.ts";
import { buildAnnouncementReport, buildReport } from "./build-report.ts";
import { download } from "./download.ts";
import { fastRecount, type VerifierThreads } from "./recount.ts";

export interface SourceOptions<Text = Message> extends Evidence, RunOptions<Text, Report<Text>> {
  /** Score even a flood of submissions by the definition of Q alone, however long it takes. */
  readonly plain?: boolean;
  readonly threads?: VerifierThreads;
}

const listingSchema = z.object({
  contests: z.array(
    z.object({
      slug: slugField,
      state: z.string(),
      winners: z.array(z.string()).nullable(),
      sitting: z.array(z.string()).nullish(),
      elections: z.array(slugField),
    }),
  ),
});

/** Null if the file is no signed copy, and so may be an audit.zip. */
export function readAnnouncementFile(bytes: Uint8Array): AnnouncementCopy | null {
  const isCopy = /^\s*\{\s*"amendments"/.test(new TextDecoder().decode(bytes.subarray(0, 64)));
  return isCopy ? parseAnnouncementCopy(asSaved(decodeUtf8(bytes, say("theAnnouncement")))) : null;
}

/** A file claims nothing of a contest but which elections it has. */
function siteIn({ copy, elections }: AnnouncementBundle): Site {
  const claims = new Map(
    copy.contests.map(({ slug }) => [slug, { slug, state: "", winners: null, elections: [] as string[] }]),
  );
  for (const { contest, slug } of elections) claims.get(contest)?.elections.push(slug);
  return {
    claims: [...claims.values()],
    bundleOf: (wanted) => unpack(elections.filter(({ slug }) => slug === wanted)[0].file),
  };
}

const bundleAt = (origin: string, slug: string, onProgress?: OnProgress): Promise<Uint8Array> =>
  download(`${origin}/api/v1/elections/${slug}/audit.zip`, "election", MAX_BUNDLE_BYTES, onProgress);

async function textAt(url: string, onProgress?: OnProgress): Promise<string> {
  const bytes = await download(url, "announcement", FILE_LIMITS["announcement.json"], onProgress);
  return decodeUtf8(bytes, say("theAnswer"));
}

/** What a running site claims of an announcement's contests. */
export async function siteAt(origin: string, slug: string, onProgress?: OnProgress): Promise<Site> {
  const [text, what] = [await textAt(`${origin}/api/v1/announcements/${slug}`, onProgress), say("theAnswer")];
  const { contests } = parseFields(listingSchema, parseJson(text, what), what);
  return { claims: contests, bundleOf: (election) => bundleAt(origin, election) };
}

async function reportOnAnnouncement(
  copy: AnnouncementCopy,
  site: Site | null,
  expected: Expected,
  options: CoreOptions,
): Promise<AnyReport<Message>> {
  const verdict = await verifyAnnouncement(copy, site, expected, options, buildReport);
  return buildAnnouncementReport(verdict, copy, expected, site !== null);
}

async function examineFile(bytes: Uint8Array, expected: Expected, options: CoreOptions): Promise<AnyReport<Message>> {
  const copy = readAnnouncementFile(bytes);
  if (copy) return reportOnAnnouncement(copy, null, expected, options);
  const whole = await openAnnouncementBundle(bytes);
  if (whole) return reportOnAnnouncement(whole.copy, siteIn(whole), expected, options);
  return buildReport(await examineBundle(bytes, expected, options));
}

/** Takes an announcement's signed copy, or the audit.zip or any address of an election or of an announcement. */
export async function examineSource(source: Uint8Array | string, given: SourceOptions): Promise<AnyReport<Message>> {
  const { threads, plain, onProgress, onVerdict } = given;
  const options: CoreOptions = {
    ...given,
    onVerdict: onVerdict && ((verdict) => onVerdict(buildReport(verdict))),
    checkProof: threads?.checkProof,
    findPlaces: threads?.findPlaces,
    findSuspects: plain ? undefined : fastRecount(threads),
  };
  if (typeof source !== "string") return examineFile(source, readExpected(given), options);
  const { kind, slug, site, api } = readAddress(source);
  const expected = readExpected({ ...given, slug });
  if (kind === "announcement") {
    // The list comes first, so that the copy holds every amendment that the list rests on.
    const listed = await siteAt(site, slug, onProgress);
    const copy = parseAnnouncementCopy(await textAt(`${api}/signed`, onProgress));
    return reportOnAnnouncement(copy, listed, expected, options);
  }
  return buildReport(await examineBundle(await bundleAt(site, slug, onProgress), expected, options));
}
