// Writes docs/vectors/. A released vector must keep its outcome: review the diff of bundles.json.
import { writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { bundles, outcomeOf, primitives, VECTORS } from "./vectors.ts";

async function writeJson(name: string, text: string) {
  const file = new URL(name, VECTORS);
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), parser: "json" }));
}

const index = [];
for (const { name, zip, key, receipt } of await bundles()) {
  const files = { bundle: `${name}.zip`, receipt: receipt && `${name}.receipt.json` };
  writeFileSync(new URL(files.bundle, VECTORS), zip);
  if (files.receipt) await writeJson(files.receipt, receipt!);
  index.push({ ...files, key, ...(await outcomeOf(zip, key, receipt)) });
}
await writeJson("bundles.json", JSON.stringify(index));
await writeJson("primitives.json", JSON.stringify(primitives()));
