// Writes docs/vectors/. A released vector must keep its outcome: review the diff of bundles.json.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { bundles, outcomeOf, primitives, VECTORS } from "./vectors.ts";
import { laterBundles, primitivesOfVersion2 } from "./vectors-2.ts";
import { bundlesOfVersion3, primitivesOfVersion3 } from "./vectors-3.ts";
import { bundlesWithBoxes, envelopeVectors } from "./vectors-box.ts";
import { proofVectors } from "./vectors-proofs.ts";

async function writeJson(name: string, text: string) {
  const file = new URL(name, VECTORS);
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), parser: "json" }));
}

const index = [];
for (const { name, zip, ...given } of [
  ...(await bundles()),
  ...(await laterBundles()),
  ...(await bundlesOfVersion3()),
  ...(await bundlesWithBoxes()),
]) {
  const { key, announcement, receipt, checkpoint, vote } = given;
  const files = {
    bundle: `${name}.zip`,
    receipt: receipt && `${name}.receipt.json`,
    checkpoint: checkpoint && `${name}.checkpoint.txt`,
    vote: vote && `${name}.vote.json`,
  };
  // A published bundle stays as it is, even if today's search would write another proof.
  const file = new URL(files.bundle, VECTORS);
  if (!existsSync(file)) {
    writeFileSync(file, zip);
    if (files.receipt) await writeJson(files.receipt, receipt!);
    if (files.vote) await writeJson(files.vote, vote!);
    if (files.checkpoint) writeFileSync(new URL(files.checkpoint, VECTORS), checkpoint!);
  }
  const text = (name?: string) => name && readFileSync(new URL(name, VECTORS), "utf8");
  const outcome = await outcomeOf(readFileSync(file), {
    ...given,
    receipt: text(files.receipt),
    checkpoint: text(files.checkpoint),
    vote: text(files.vote),
  });
  index.push({ ...files, key, announcement, ...outcome });
}
await writeJson("bundles.json", JSON.stringify(index));
await writeJson("primitives.json", JSON.stringify(primitives()));
await writeJson("primitives-2.json", JSON.stringify(primitivesOfVersion2()));
await writeJson("primitives-3.json", JSON.stringify(primitivesOfVersion3()));
await writeJson("proofs.json", JSON.stringify(proofVectors()));
if (!existsSync(new URL("envelopes.json", VECTORS)))
  await writeJson("envelopes.json", JSON.stringify(await envelopeVectors()));
