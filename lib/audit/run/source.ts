// Whatever a user points the verifier at: a file or an address, of an election or of an announcement.
import * as z from "zod";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { FILE_LIMITS, MAX_BUNDLE_BYTES } from "../bundle/files.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseFields, parseJson, slugField } from "../fields.ts";
import { say, type Message } from "../message.ts";
import { asSaved, readExpected, type Evidence } from "../verify/options.ts";
import type { AnyReport } from "../verify/report.ts";
import { verifyAnnouncement } from "../verify/verify-announcement.ts";
import { examineBundle, type RunOptions } from "../verify/verify-bundle.ts";
import { readAddress } from "./address.ts";
import { download } from "./download.ts";
import { fastRecount, type VerifierThreads } from "./recount.ts";
import { remarksOnAnnouncement, remarksOnElection } from "./remarks.ts";

export interface SourceOptions<Text = Message> extends Evidence, RunOptions<Text> {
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

/** Takes an audit.zip, an announcement's signed copy, or any address of an election or of an announcement. */
export async function examineSource(source: Uint8Array | string, given: SourceOptions): Promise<AnyReport<Message>> {
  const { threads, plain, onProgress } = given;
  const options = {
    ...given,
    remarksOnElection,
    remarksOnAnnouncement,
    checkProof: threads?.checkProof,
    findSuspects: plain ? undefined : fastRecount(threads),
  };
  if (typeof source !== "string") {
    const [expected, copy] = [readExpected(given), readAnnouncementFile(source)];
    return copy
      ? verifyAnnouncement(copy, null, expected, options)
      : (await examineBundle(source, expected, options)).report;
  }
  const { kind, slug, site, api } = readAddress(source);
  const expected = readExpected({ ...given, slug });
  const bundleOf = (election: string): Promise<Uint8Array> =>
    download(
      `${site}/api/v1/elections/${election}/audit.zip`,
      "election",
      MAX_BUNDLE_BYTES,
      kind === "election" ? onProgress : undefined,
    );
  if (kind === "election") return (await examineBundle(await bundleOf(slug), expected, options)).report;

  const what = say("theAnswer");
  const textAt = async (url: string): Promise<string> =>
    decodeUtf8(await download(url, "announcement", FILE_LIMITS["announcement.json"], onProgress), what);
  // The list comes first, so that the copy holds every amendment that the list rests on.
  const { contests } = parseFields(listingSchema, parseJson(await textAt(api), what), what);
  const copy = parseAnnouncementCopy(await textAt(`${api}/signed`));
  return verifyAnnouncement(copy, { claims: contests, bundleOf }, expected, options);
}
