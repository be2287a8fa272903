// Whatever a user points the verifier at: a file or an address, of an election or of an announcement.
import * as z from "zod";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../announcement/copy.ts";
import { readAddress } from "../bundle/address.ts";
import { download } from "../bundle/download.ts";
import { FILE_LIMITS, MAX_BUNDLE_BYTES } from "../bundle/files.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseFields, parseJson, slugField } from "../fields.ts";
import { asSaved, readExpected, type VerifyOptions } from "./options.ts";
import type { AnnouncementReport, Report } from "./report.ts";
import { verifyAnnouncement } from "./verify-announcement.ts";
import { examineBundle } from "./verify-bundle.ts";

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
  return isCopy ? parseAnnouncementCopy(asSaved(decodeUtf8(bytes, "The announcement"))) : null;
}

/** An audit.zip, or an announcement's signed copy. */
export async function verifyFile(bytes: Uint8Array, options: VerifyOptions = {}): Promise<Report | AnnouncementReport> {
  const expected = readExpected(options);
  const copy = readAnnouncementFile(bytes);
  return copy
    ? verifyAnnouncement(copy, null, expected, options)
    : (await examineBundle(bytes, expected, options)).report;
}

/** Any page or API route of an election or of an announcement. */
export async function verifyAddress(text: string, options: VerifyOptions = {}): Promise<Report | AnnouncementReport> {
  const { kind, slug, site, api } = readAddress(text);
  const expected = { ...readExpected(options), slug };
  const { onProgress } = options;
  const bundleOf = (election: string): Promise<Uint8Array> =>
    download(
      `${site}/api/v1/elections/${election}/audit.zip`,
      "election",
      MAX_BUNDLE_BYTES,
      kind === "election" ? onProgress : undefined,
    );
  if (kind === "election") return (await examineBundle(await bundleOf(slug), expected, options)).report;

  const textAt = async (url: string): Promise<string> =>
    decodeUtf8(await download(url, "announcement", FILE_LIMITS["announcement.json"], onProgress), "The site's answer");
  // The list comes first, so that the copy holds every amendment that the list rests on.
  const { contests } = parseFields(
    listingSchema,
    parseJson(await textAt(api), "The site's answer"),
    "The site's answer",
  );
  const copy = parseAnnouncementCopy(await textAt(`${api}/signed`));
  return verifyAnnouncement(copy, { claims: contests, bundleOf }, expected, options);
}
