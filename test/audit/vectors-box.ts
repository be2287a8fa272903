// The vectors for a vote on the site.
import { base64 } from "@scure/base";
import type { Box, BoxLink } from "../../lib/audit/box/box.ts";
import { encodeTrackers, type TrackedBallot } from "../../lib/audit/box/trackers.ts";
import { canonicalJson, sha256Hex } from "../../lib/audit/encoding.ts";
import type { Turnout } from "../../lib/audit/turnout.ts";
import { signAsSite } from "../../lib/audit/write/sign.ts";
import { newBoxKey, sealTo } from "../../lib/envelopes/box-key.ts";
import { envelopeLength, sealEnvelope } from "../../lib/envelopes/envelope.ts";
import { announce, counted, DURING_VOTING } from "./announced.ts";
import { COUNTS, SCORES } from "./made-up.ts";
import { SITE } from "./recorder.ts";
import { inputsWith } from "./turnouts.ts";
import type { Vector } from "./vectors.ts";

const BOX_KEY = "age1zvkyg2lqzraa2lnjvqej32nkuu0ues2s82hzrye869xeexvn73equnujwj";
export const CLOSES = "2030-01-27T00:00:00.000Z";
const EXTENDED = "2030-01-28T00:00:00.000Z";
const hashOf = (number: number) => sha256Hex(`envelope ${number}`);
const hashes = (count: number, first = 0) => Array.from({ length: count }, (_, at) => hashOf(first + at)).sort();

export const TRACKED: TrackedBallot[] = SCORES.flatMap((scores, at) => Array(COUNTS[at]).fill(scores)).map(
  (scores, at) => ({ tracker: sha256Hex(`tracker ${at}`).slice(0, 32), scores }),
);
/** Twelve of the fourteen ballots. The other two are on paper. */
export const OPENED = TRACKED.slice(0, 12);

export const onSite = (boxKey = BOX_KEY) => announce({}, { version: 3, vote: { votingCloses: CLOSES, boxKey } });
export const extended = (time = DURING_VOTING) =>
  onSite().amend({ type: "extension", votingCloses: EXTENDED, time, reason: "A storm." });

interface Forgery {
  announced?: ReturnType<typeof announce>;
  box?: Partial<Box>;
  link?: Partial<BoxLink>;
  turnout?: Turnout;
  opened?: TrackedBallot[];
  signer?: typeof SITE;
}

/** A certified count, signed anew whatever is changed. */
export function voted({ announced = extended(), opened = OPENED, signer = SITE, turnout, ...changes }: Forgery = {}) {
  const body = {
    ...{
      format: "winnerset-box",
      version: 3,
      announcement: announced.fingerprint,
      contest: "north",
      closedAt: EXTENDED,
    },
    ...{ roll: 16, lateVoters: 1, replacedCodes: 2, envelopes: hashes(13), replaced: hashes(1, 13), ...changes.box },
  };
  const [box, trackers] = [canonicalJson(signAsSite(body, signer)), encodeTrackers(announced.contests[0], opened)];
  const link = {
    sha256: sha256Hex(box),
    trackersSha256: sha256Hex(trackers),
    spoilt: 1,
    checkedIn: 2,
    ...changes.link,
  };
  const election = counted(announced, { box: link, ...(turnout && { turnout, inputs: inputsWith(14) }) });
  election.links.boxFiles = [
    { name: "box.json", text: box },
    { name: "trackers.csv", text: trackers },
  ];
  return election;
}

export function voteReceipt({ envelope = 0, scores = OPENED[0].scores, announcement = onSite().fingerprint } = {}) {
  const cast = { contest: "north", envelope: hashOf(envelope) };
  const { siteSignature } = signAsSite({ format: "winnerset-cast", version: 3, announcement, ...cast }, SITE);
  const [trackers, ballots] = [{ north: OPENED[0].tracker }, [{ ...cast, scores, siteSignature }]];
  return JSON.stringify({ format: "winnerset-vote", version: 3, announcement, trackers, ballots });
}

export async function bundlesWithBoxes(): Promise<Vector[]> {
  const swapped = [{ ...OPENED[0], scores: OPENED[11].scores }, ...OPENED.slice(1)];
  const elections = {
    box: [voted(), voteReceipt()],
    "box-papers-tracked": [voted({ opened: TRACKED }), voteReceipt()],
    "box-ballot-swapped": [voted({ opened: swapped }), voteReceipt()],
    "box-envelope-dropped": [voted(), voteReceipt({ envelope: 99 })],
    "box-over-roll": [voted({ box: { roll: 14 } })],
    "box-tracker-dropped": [voted({ opened: OPENED.slice(1), link: { checkedIn: 3 } })],
    "box-tracker-uncounted": [voted({ opened: [{ ...OPENED[0], scores: [1, 1, 1, 1, 1] }, ...OPENED.slice(1)] })],
    "box-papers-unchecked": [voted({ link: { checkedIn: 1 } })],
    "box-left-out": [counted(extended())],
  } as const;
  return Promise.all(
    Object.entries(elections).map(async ([name, [election, vote]]) => ({ name, vote, zip: await election.zip() })),
  );
}

/** Sealing draws on chance, so these are written once. */
export async function envelopeVectors() {
  const { secret, boxKey } = await newBoxKey();
  const { fingerprint: announcement, contests } = onSite(boxKey);
  const { slug, candidates, scale } = contests[0];
  const address = { announcement, contest: { slug, candidates, scale } };
  const seal = (scores, changes = {}, key = boxKey) =>
    sealEnvelope(key, { announcement, contest: { ...address.contest, ...changes } }, scores);
  const spoilt = {
    "off the scale": (await seal([6, 0, 0, 0, 0], { scale: { min: "0", max: "9" } })).envelope,
    "for another contest": (await seal(SCORES[0], { slug: "south" })).envelope,
    "sealed to another key": (await seal(SCORES[0], {}, BOX_KEY)).envelope,
    "not JSON": await sealTo(boxKey, "?".repeat(envelopeLength(address) - 200)),
  };
  const sound = await Promise.all(SCORES.map(async (scores) => ({ scores, ...(await seal(scores)) })));
  return {
    ...{ secretKey: secret, boxKey, ...address, length: envelopeLength(address) },
    envelopes: [
      ...sound.map(({ envelope, tracker, scores }) => ({
        envelope: base64.encode(envelope),
        ballot: { tracker, scores },
      })),
      ...Object.entries(spoilt).map(([why, envelope]) => ({ envelope: base64.encode(envelope), ballot: null, why })),
    ],
    trackers: encodeTrackers(address.contest, sound),
  };
}
