// The vectors for version 3.
import { encodeAnnouncementCopy } from "../../lib/audit/announcement/copy.ts";
import type { WrittenQuota } from "../../lib/audit/groups.ts";
import { encodeManifest } from "../../lib/audit/manifest.ts";
import { deadlineAfterOutage } from "../../lib/audit/outage.ts";
import { signerChange } from "../../lib/audit/signer-change.ts";
import { encodeVoidNotice } from "../../lib/audit/void-notice.ts";
import {
  announce,
  announcedManifest,
  BEFORE_VOTING,
  counted,
  DURING_VOTING,
  filled,
  filling,
  wholeBundle,
} from "./announced.ts";
import { BEST, LESSER, openElection, proofFor, publish } from "./made-up.ts";
import { COMMISSIONERS, DEADLINE, editFile, hexKey, SIGNERS, testKey, VERSION_3 } from "./recorder.ts";
import { inquorate, withTurnout } from "./turnouts.ts";
import type { Vector } from "./vectors.ts";

/** Hours from the first deadline. */
export const hours = (count: number) => new Date(Date.parse(DEADLINE) + count * 3_600_000).toISOString();

export const [ANA, BO] = [testKey(5), testKey(6)];
export const NEWCOMERS = [
  { name: "Ana", publicKey: hexKey(ANA) },
  { name: "Bo", publicKey: hexKey(BO) },
];

/** The site is away from two hours before the deadline to five after, and the best set comes an hour later. */
export function interrupted(deadline = hours(7), version: object = VERSION_3) {
  return publish({}, version)
    .submit("lesser", LESSER)
    .outage(hours(-2), hours(5), deadline)
    .submit("best", BEST, { time: hours(6) })
    .close("best")
    .signAndCertify();
}

const announced = () => announce({}, { version: 3 }).withdraw("=Fir");

const hill = { column: "Ward", value: "Hill" };
const needingHill = (min: number) => announce({ quotas: [{ ...hill, min }] }, { version: 3 });
const relaxedTo = (quotas: WrittenQuota[]) =>
  needingHill(2).amend({
    type: "withdrawal",
    contest: "north",
    candidate: "Alder",
    time: BEFORE_VOTING,
    reason: "Ill.",
    quotas,
  });

export function primitivesOfVersion3() {
  const restored = announced().amend({
    type: "cancellation",
    time: DURING_VOTING,
    reason: "The disk was lost.",
    lostAfter: BEFORE_VOTING,
  });
  const signing = { signaturesRequired: 2, signers: SIGNERS };
  return {
    secretKey: "01".repeat(32),
    announcement: {
      copy: encodeAnnouncementCopy(announced().copy()),
      fingerprint: announced().fingerprint,
      manifest: encodeManifest(announcedManifest(announced())),
      cancelledAfterRestore: encodeAnnouncementCopy(restored.copy()),
    },
    voidNotice: encodeVoidNotice(publish({}, VERSION_3).voidAfterRestore().links.voidNotice!),
    outages: [
      [-2, 5],
      [-6, -1],
      [-6, -4],
      [1, 2],
    ].map(([from, to]) => {
      const due = deadlineAfterOutage(Date.parse(DEADLINE), Date.parse(hours(from)), Date.parse(hours(to)));
      const moved = due > Date.parse(DEADLINE) ? new Date(due).toISOString() : null;
      return { deadlineInForce: DEADLINE, from: hours(from), to: hours(to), deadline: moved };
    }),
    signerChanges: [
      SIGNERS.toReversed(),
      [...SIGNERS, NEWCOMERS[0]],
      [...SIGNERS.slice(1), NEWCOMERS[0]],
      NEWCOMERS,
    ].map((signers) => ({ before: signing, signers, needed: signerChange(signing, signers)?.needed ?? 0 })),
  };
}

export async function bundlesOfVersion3(): Promise<Vector[]> {
  const first = counted(announced());
  const announcement = announced().fingerprint;
  const changed = () => filling(first, { signers: [SIGNERS[0], ...NEWCOMERS] }).sign(ANA);
  const proof = await proofFor(publish().contest);
  const terms = ["Long", "Short"].map((label) => ({ label, seats: 1 }));
  const withTerms = () => openElection({}, { ...VERSION_3, terms });
  const ranked = withTerms().close("best").signAndCertify();
  const reranked = (change: object) =>
    withTerms()
      .close("best", { ranking: { ...ranked.closeEntry.ranking!, ...change } })
      .signAndCertify();
  const bundles = {
    turnout: withTurnout(),
    "turnout-inflated": withTurnout({ cast: 16 }),
    "turnout-below-quorum": withTurnout({ cast: 14, spoilt: 0 }),
    terms: ranked,
    "terms-after-vacancy": filling(ranked, { leaving: [0] }).signAndCertify(),
    "order-reversed": reranked({ order: [2, 0], successors: [3, 1] }),
    "successor-wrong": reranked({ successors: [4, 3] }),
    "tie-unstated": reranked({ tiedSets: [] }),
    "closed-early": openElection({}, VERSION_3).prove(proof).closeEarly("best").signAndCertify(),
    "closed-early-unproved": openElection({}, VERSION_3).closeEarly("best").signAndCertify(),
    "closed-early-in-version-1": openElection().prove(proof).closeEarly("best").signAndCertify(),
    "certified-3": openElection({}, VERSION_3).close("best").signAndCertify(),
    outage: interrupted(),
    "outage-too-generous": interrupted(hours(8)),
    "outage-in-version-1": interrupted(hours(7), {}),
    "void-notice": openElection({}, VERSION_3).voidAfterRestore(),
    "void-notice-for-version-1": openElection().close("best").signAndCertify().voidAfterRestore(),
    "void-notice-other-key": openElection({}, VERSION_3).voidAfterRestore({}, testKey(9)),
    "signers-changed": changed().sign(COMMISSIONERS[0]).certify(),
    "signers-usurped": changed().sign(BO).certify(),
    "quota-relaxed": counted(relaxedTo([{ ...hill, min: 1, max: null }])),
    "quota-relaxed-too-far": counted(relaxedTo([])),
    "quota-relaxed-by-vacancy": filled(counted(needingHill(2)), { relaxedQuotas: [{ ...hill, min: 1, max: null }] }),
    "quota-relaxed-needlessly": filled(counted(needingHill(1)), {}, { quotas: [] }),
    "signers-unneeded": openElection({}, { ...VERSION_3, signaturesRequired: 0 }),
  };
  const zip = await first.zip();
  return [
    { name: "announced-3", zip, announcement },
    ...(await Promise.all(
      Object.entries(bundles).map(async ([name, election]) => ({ name, zip: await election.zip() })),
    )),
    { name: "whole", zip: await wholeBundle(announced(), [first, filled(first)]), announcement },
    { name: "whole-inquorate", zip: await wholeBundle(inquorate(14), []) },
    { name: "whole-inquorate-at-quorum", zip: await wholeBundle(inquorate(15), []) },
    { name: "whole-uncounted", zip: await wholeBundle(announced(), []) },
    {
      name: "whole-two-results",
      zip: await wholeBundle(announced(), [first, filled(first), filled(first, { slug: "twice" })]),
    },
    { name: "unknown-field", zip: editFile(zip, "manifest.json", (text) => text.replace("{", '{"added":1,')) },
    { name: "version-4", zip: editFile(zip, "bundle.json", (text) => text.replace("3", "4")) },
  ];
}
