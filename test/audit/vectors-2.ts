// The vectors for version 2, for saved checkpoints and for the archive's bytes.
import { readFileSync } from "node:fs";
import { bytesToHex } from "@noble/hashes/utils.js";
import { amendmentHash } from "../../lib/audit/announcement/amendment.ts";
import { encodeAnnouncementCopy } from "../../lib/audit/announcement/copy.ts";
import { encodeManifest } from "../../lib/audit/manifest.ts";
import { consistencyRanges, rootOfHashes } from "../../lib/audit/write/consistency.ts";
import { leafHash } from "../../lib/audit/merkle.ts";
import { announce, announcedManifest, counted, DURING_VOTING, filled, ONE_A_WARD, under } from "./announced.ts";
import { BEST, certifiedElection, proofFor } from "./made-up.ts";
import { editFile } from "./recorder.ts";
import { VECTORS, type Vector } from "./vectors.ts";

const amended = () => announce({ quotas: ONE_A_WARD, require: ["=Fir"] }).withdraw("=Fir", DURING_VOTING);
/** No code here makes these: they are kept as they were found. */
const SAMPLES = [
  "second-archive-in-comment",
  "files-after-deflate-end",
  "repeated-key-in-proof",
  "psi-cycle",
  "look-alike-names",
  "favourite-excluded",
  "void-stripped",
];

export function primitivesOfVersion2() {
  const announced = amended();
  const leaves = [..."abcdefg"];
  const hashes = leaves.map(leafHash);
  return {
    announcement: {
      secretKey: "01".repeat(32),
      copy: encodeAnnouncementCopy(announced.copy()),
      fingerprint: announced.fingerprint,
      amendmentHashes: announced.amendments.map(amendmentHash),
      manifest: encodeManifest(announcedManifest(announced)),
    },
    consistency: [1, 3, 4, 6, 7].map((from) => ({
      leaves,
      from,
      to: leaves.length,
      proof: consistencyRanges(from, leaves.length).map((range) => bytesToHex(rootOfHashes(hashes.slice(...range)))),
    })),
  };
}

export async function laterBundles(): Promise<Vector[]> {
  const announced = amended();
  const announcement = announced.fingerprint;
  const open = () => Object.assign(under(announcedManifest(announced)), { links: { announcement: announced.part() } });
  const honest = open()
    .prove(await proofFor(open().contest))
    .close("best")
    .signAndCertify();
  const zip = await honest.zip();
  const ignored = counted(announce({ quotas: ONE_A_WARD, require: ["=Fir"] }));
  const plain = await certifiedElection();
  const [plainZip, earlier] = [await plain.zip(), plain.checkpoint];
  const voided = (await certifiedElection()).void();
  return [
    { name: "announced", zip, announcement },
    { name: "announced-other-rule", zip: await counted(announced, { delta: "1/1" }).zip() },
    { name: "announced-other-lot", zip: await counted(announced, { lot: [4, 3, 2, 1, 0] }).zip() },
    { name: "announced-invented-withdrawal", zip: await counted(announced, { exclude: [0, 4] }).zip() },
    { name: "announced-ignored-withdrawal", zip: await ignored.zip({ announcement: announced.part() }) },
    {
      name: "announced-cut-amendment",
      zip: await honest.zip({ announcement: { ...announced.part(), amendments: [] } }),
    },
    { name: "announced-and-cancelled", zip: await honest.zip({ announcement: amended().cancel().part() }) },
    { name: "not-announced", zip: plainZip, announcement },
    { name: "broken-quota", zip: await open().submit("breach", BEST).zip() },
    { name: "vacancy", zip: await filled(plain, { unavailable: [1] }).zip() },
    {
      name: "vacancy-twice",
      zip: await filled(filled(counted(announce()))).zip(),
      announcement: announce().fingerprint,
    },
    { name: "vacancy-other-rule", zip: await filled(plain, {}, { blank: "lowest" }).zip() },
    { name: "grown-log", zip: await voided.zip(), checkpoint: earlier },
    { name: "cut-log", zip: plainZip, checkpoint: voided.checkpoint },
    {
      name: "witnessed",
      zip: editFile(plainZip, "checkpoint.txt", (text) => `${text}— witness.example ${"A".repeat(92)}\n`),
    },
    { name: "version-3", zip: editFile(zip, "bundle.json", (text) => text.replace("2", "3")) },
    ...SAMPLES.map((name) => ({ name, zip: readFileSync(new URL(`${name}.zip`, VECTORS)) })),
  ];
}
