// What a count needs of a vote on this site: each contest's box, its opening, and who may have cast a paper ballot.
import type { BoxLink } from "../../audit/box/box.ts";
import { InputError } from "../../ballots/input-error.ts";
import { counted, quoted } from "../../ballots/wording.ts";
import type { Prisma } from "../../db/generated/client.ts";
import type { PublishedAnnouncement } from "../../elections/announcement.ts";
import type { BoxFigures } from "../vote-state.ts";

/** The upload that an opening makes. */
export const BOX_SOURCE = { name: "The box", format: "box" };

export interface CountedBox extends BoxFigures {
  readonly sha256: string;
  /** Once the roll is deleted, as the contest's last count published it. */
  readonly checkedIn: number;
  /** Null until a key holder has opened it into this count. */
  readonly opening: { readonly sha256: string; readonly spoilt: number } | null;
}

/** By contest, and empty until the close. Null where the vote is held elsewhere. */
export type Boxes = ReadonlyMap<string, CountedBox> | null;

export async function readBoxes(
  client: Prisma.TransactionClient,
  announcement: PublishedAnnouncement | null,
  uploadIds: readonly string[],
): Promise<Boxes> {
  if (!announcement?.signed.boxKey) return null;
  const rows = await client.$queryRaw<
    (Omit<CountedBox, keyof BoxFigures> & { contest: string; figures: BoxFigures })[]
  >`
    WITH papers AS MATERIALIZED (SELECT contests FROM voters WHERE announcement_id = ${announcement.id} AND voted = 'paper')
    SELECT contest, sha256, figures,
      CASE WHEN is_roll_deleted THEN coalesce((
          SELECT (manifest::json #>> '{box,checkedIn}')::int FROM elections
          WHERE announcement_id = ${announcement.id} AND elections.contest = boxes.contest ORDER BY published_at DESC LIMIT 1), 0)
        ELSE (SELECT count(*)::int FROM papers WHERE contests = '{}' OR contest = ANY(contests)) END AS "checkedIn",
      (SELECT json_build_object('sha256', sha256, 'spoilt', spoilt) FROM openings
        WHERE upload_id = ANY(${uploadIds}::text[]) AND openings.contest = boxes.contest) AS opening
    FROM boxes JOIN votes USING (announcement_id) WHERE announcement_id = ${announcement.id} ORDER BY contest`;
  return new Map(rows.map(({ contest, figures, ...box }) => [contest, { ...figures, ...box }]));
}

/** Of a contest's `voters`, those whose ballots came from anywhere but the box. */
export function papersAmong(voters: number, { envelopes, opening }: CountedBox): number {
  return voters - (opening ? envelopes - opening.spoilt : 0);
}

export type BoxTally = Omit<BoxLink, "trackersSha256">;

/** For the manifest of a contest with so many ballots cast, the spoilt among them. Refuses whatever its verifier would. */
export function boxTally(box: CountedBox | undefined, cast: number): BoxTally {
  if (!box?.opening) {
    throw new InputError(
      "Its box is not opened. After the close, choose the key file on the count's page, or run winnerset open-box.",
    );
  }
  const { sha256, checkedIn, opening } = box;
  const papers = cast - box.envelopes;
  if (papers <= checkedIn) return { sha256, spoilt: opening.spoilt, checkedIn };
  throw new InputError(
    `It has ${counted(papers, "paper ballot")}, and ${counted(checkedIn, "voter")} checked in for paper. ` +
      "Check in on the roll everyone whose paper is counted, so that nobody votes twice.",
  );
}

export function missingPapersWarning(title: string, missing: number): string {
  return `${quoted(title)} lacks the paper ballots of ${counted(missing, "voter")} checked in for one.`;
}
