// Against another implementation: the age program, which must be on the PATH.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Decrypter } from "age-encryption";
import { expect, test } from "vitest";
import { useScratchFolder } from "../../test/command.ts";
import { boxKeyFile, newBoxKey, readBoxKey } from "./box-key.ts";
import { envelopeLength, openEnvelope, sealEnvelope } from "./envelope.ts";

const scratch = useScratchFolder();
const contest = { slug: "board", candidates: ["Ada", "Ben", "Cleo"], scale: { min: "0", max: "5" } };
const address = { announcement: "a".repeat(64), contest };

test.each([
  ["ours", async () => boxKeyFile(await newBoxKey())],
  ["its own", async () => String(execFileSync("age-keygen", { stdio: ["ignore", "pipe", "ignore"] }))],
])("with a key file of %s, age opens our envelopes, and we open its", async (_, makeKeyFile) => {
  const file = await makeKeyFile();
  writeFileSync(scratch("key.txt"), file);
  const { secret, boxKey } = await readBoxKey(file);
  const { tracker, envelope } = await sealEnvelope(boxKey, address, [5, null, 0]);
  const contents = execFileSync("age", ["--decrypt", "--identity", scratch("key.txt")], { input: envelope });
  expect(JSON.parse(String(contents))).toMatchObject({ contest: "board", tracker, scores: [5, null, 0] });

  const theirs = execFileSync("age", ["--recipient", boxKey], { input: contents });
  const decrypter = new Decrypter();
  decrypter.addIdentity(secret);
  expect(theirs.length).toBe(envelopeLength(address));
  expect(await openEnvelope(decrypter, address, theirs)).toEqual({ tracker, scores: [5, null, 0] });
});
