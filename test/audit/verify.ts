import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { verifyBundle, type VerifyOptions } from "../../lib/audit/run/verify.ts";
import { openElection } from "./made-up.ts";
import { Recorder } from "./recorder.ts";

type Forged = Recorder | Uint8Array;
export const verify = async (source: Forged, options?: VerifyOptions) =>
  verifyBundle(source instanceof Recorder ? await source.zip() : source, options);
export const withReceipt = (receipt: unknown) => ({ receipts: [JSON.stringify(receipt)] });
export const closed = () => openElection().close("best");

export async function expectFailure(source: Forged, ids: string, detail: RegExp, options?: VerifyOptions) {
  const report = await verify(source, options);
  const failures = report.checks.filter(({ status }) => status === "failed");
  expect(failures.map(({ id }) => id).join(" ")).toBe(ids);
  expect(failures[0].detail).toMatch(detail);
  expect(report).toMatchObject({ ok: false, final: false, statement: null });
}

/** Made-up bundles that the first release passed without a word of warning. */
export const samplePath = (name: string) => fileURLToPath(new URL(`../../docs/vectors/${name}.zip`, import.meta.url));
