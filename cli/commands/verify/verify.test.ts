import { readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { announce, counted } from "../../../test/audit/announced.ts";
import { flooded } from "../../../test/audit/flood.ts";
import { openElection } from "../../../test/audit/made-up.ts";
import { editFile, hexKey, SITE } from "../../../test/audit/recorder.ts";
import { VECTORS } from "../../../test/audit/vectors.ts";
import { samplePath } from "../../../test/audit/verify.ts";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";
import { encodeAnnouncementCopy } from "../../../lib/audit/announcement/copy.ts";

const scratch = useScratchFolder();
const vector = (name: string) => fileURLToPath(new URL(name, VECTORS));

test("prints numbered checks, the winners, and that the key was not pinned", async () => {
  const { status, stdout } = await runWinnerset(["verify", vector("certified.zip")]);
  expect(status).toBe(0);
  expect(stdout).toContain(`${hexKey(SITE)} (not pinned`);
  expect(stdout).toMatch(/^11\. pass {2}The proof/m);
  expect(stdout).toMatch(/Winners:\n {2}Alder\n {2}Cedar\n.*proved best.*\n\nVerified/);
});

test("exits with 1 on a receipt that is not honoured, even one saved as UTF-16", async () => {
  writeFileSync(scratch("receipt.json"), `\uFEFF${readFileSync(vector("dropped-submission.receipt.json"))}`, "utf16le");
  const { status, stdout } = await runWinnerset([
    "verify",
    vector("dropped-submission.zip"),
    "--receipt",
    scratch("receipt.json"),
  ]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/15\. FAIL.*\n.*evidence of cheating/);
  expect(stdout).not.toContain("Winners:");
});

test.each([
  ["box", 0, true],
  ["box-ballot-swapped", 1, false],
])("with a voter's receipt and %s.zip, says first whether the ballot was counted", async (name, code, isCounted) => {
  const { status, stdout } = await runWinnerset([
    "verify",
    vector(`${name}.zip`),
    "--vote",
    vector(`${name}.vote.json`),
  ]);
  expect([status, stdout.startsWith("Your ballot is in the count of ")]).toEqual([code, isCounted]);
});

test("answers for a receipt on its first line, though the result is not final", async () => {
  const election = openElection();
  writeFileSync(scratch("open.zip"), await election.zip());
  writeFileSync(scratch("mine.json"), JSON.stringify(election.receipts.tied));
  const { stdout } = await runWinnerset(["verify", scratch("open.zip"), "--receipt", scratch("mine.json")]);
  expect(stdout).toMatch(/^Your receipt is honoured\..*\n {2}It is for "Alder", "Érable"/);
});

test("prints the rules, the names that look alike and the end of the log", async () => {
  const printed = async (name: string) => (await runWinnerset(["verify", samplePath(name)])).stdout;
  expect(await printed("favourite-excluded")).toMatch(/^Excluded: +"\w+"$/m);
  expect(await printed("look-alike-names")).toMatch(/^Warning: .*look alike: "Ada ?" .*"Ada ?"/m);
  expect(await printed("void-stripped")).toMatch(/^Note: The log ends at .*A later void would not show/m);
});

test("finds a void cut off, given a checkpoint that Windows saved", async () => {
  const election = openElection().close("best").signAndCertify();
  writeFileSync(scratch("cut.zip"), await election.zip());
  writeFileSync(scratch("saved.txt"), `\uFEFF${election.void().checkpoint.replaceAll("\n", "\r\n")}`, "utf16le");
  const { status, stdout } = await runWinnerset(["verify", scratch("cut.zip"), "--checkpoint", scratch("saved.txt")]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/18\. FAIL.*\n.*may hide a void/)]);
});

test("holds an election to an announcement's fingerprint or saved copy, and checks that copy alone", async () => {
  const announced = announce();
  writeFileSync(scratch("announced.zip"), await counted(announced).zip());
  writeFileSync(scratch("copy.json"), encodeAnnouncementCopy(announced.withdraw("Alder").copy()));
  const against = (announcement: string) =>
    runWinnerset(["verify", scratch("announced.zip"), "--announcement", announcement]);
  const [right, wrong, hidden, short, alone] = await Promise.all([
    against(announced.fingerprint),
    against("ab".repeat(32)),
    against(scratch("copy.json")),
    against("abc"),
    runWinnerset(["verify", scratch("copy.json")]),
  ]);
  expect([right, wrong, hidden, short, alone].map(({ status }) => status)).toEqual([0, 1, 1, 2, 0]);
  expect(right.stdout).toMatch(/^16\. pass[^]*announced before the vote/m);
  expect(hidden.stdout).toContain("the election ignores that");
  expect(alone.stdout).toMatch(/South: unopposed\n +Winners: "Gum"[^]*"Alder" was withdrawn.*before voting opened/);
});

test.each(["harmonic", "psi"] as const)(
  "gives a proof's verdict before it recounts a flood in threads, or says what it skipped: %s",
  async (rule) => {
    writeFileSync(scratch("flood.zip"), await (await flooded({ liar: 700, rule })).zip());
    const full = await runWinnerset(["verify", scratch("flood.zip")]);
    expect(full.stderr).toMatch(/Winners:[^]*From the proof alone: Verified.*\nNow scoring the 923 other submissions/);
    expect([full.status, full.stdout]).toEqual([1, expect.stringMatching(/8\. FAIL.*\n.*submission 700 is not/)]);
    const quick = await runWinnerset(["verify", scratch("flood.zip"), "--result-only"]);
    expect([quick.status, quick.stdout]).toEqual([
      0,
      expect.stringContaining("Skipped: the recount of 923 other submissions"),
    ]);
  },
);

test("exits with 2 and one line on what it cannot read", async () => {
  writeFileSync(scratch("huge.zip"), "");
  truncateSync(scratch("huge.zip"), 3 * 2 ** 30);
  for (const [args, message] of [
    [[scratch("absent.zip")], /no such file/],
    [[scratch("huge.zip")], /too large to be a bundle: the limit is 2048 MiB/],
    [[vector("bundles.json")], /not a zip file/],
    [[vector("open.zip"), "--key", "abc"], /64 hexadecimal digits/],
    [[vector("open.zip"), "--receipt", vector("bundles.json")], /not in the format "winnerset-receipt"/],
  ] as const) {
    const { status, stdout, stderr } = await runWinnerset(["verify", ...args]);
    expect([status, stdout, stderr]).toEqual([
      2,
      "",
      expect.stringMatching(new RegExp(`^error: .*${message.source}.*\n$`)),
    ]);
  }
});

test("lets nothing in a bundle act on the terminal", async () => {
  const title = "\x1b[2J\x9b\u202e\nVerified";
  const zip = await openElection({}, { title }).zip();
  writeFileSync(scratch("hostile.zip"), zip);
  writeFileSync(
    scratch("unreadable.zip"),
    editFile(zip, "manifest.json", (text) => text.replace("{", `{${JSON.stringify(title)}:1,`)),
  );
  const [plain, json, error] = await Promise.all([
    runWinnerset(["verify", scratch("hostile.zip")]),
    runWinnerset(["verify", scratch("hostile.zip"), "--json"]),
    runWinnerset(["verify", scratch("unreadable.zip")]),
  ]);
  expect([plain.status, json.status, error.status]).toEqual([0, 0, 2]);
  expect(plain.stdout + json.stdout + error.stderr).not.toMatch(/[\x1b\x9b\u202e]|^Verified/m);
  expect(JSON.parse(json.stdout)).toMatchObject({ ok: true, final: false, election: { title } });
});

test("keygen writes a private file, prints only the public key, and never overwrites", async () => {
  const file = scratch("commissioner.key");
  const made = await runWinnerset(["keygen", "--out", file]);
  const text = readFileSync(file, "utf8");
  expect(made.stdout).toBe(`${JSON.parse(text).publicKey}\n`);
  expect(made.stderr).not.toContain(JSON.parse(text).secretKey);
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(await runWinnerset(["keygen", "--out", file])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching("exists already"),
  });
  expect(readFileSync(file, "utf8")).toBe(text);
});
