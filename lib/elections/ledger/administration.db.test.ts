import { beforeAll, describe, expect, test } from "vitest";
import { useTestDatabase } from "../../../test/database.ts";
import { passDeadline, publishElection } from "../../../test/elections.ts";
import { generateKeyFile, readKeyFile } from "../../audit/write/key-file.ts";
import { resultStatement } from "../../audit/statement.ts";
import { signStatement } from "../../audit/write/sign.ts";
import { db } from "../../db/client.ts";
import { pool } from "../../db/pool.ts";
import { addSignature, extendDeadline, voidElection } from "./administration.ts";
import { listNames, setNameHidden } from "./display-names.ts";
import { findCertificate } from "./audit-files.ts";
import { currentStatus } from "../views/status.ts";
import { findSubmission } from "../views/leaderboard.ts";
import { submit } from "../submissions/accept.ts";
import { viewOf } from "../views/election-view.ts";

useTestDatabase();
beforeAll(() => publishElection().then(() => undefined));

const LATER = "2999-01-01T00:00:00.000Z";
const SET = ["c1", "c2", "c3"];

test("the deadline moves later in public, and never earlier", async () => {
  const election = await publishElection({ closesIn: 4 });
  await extendDeadline("default", election.slug, { deadline: LATER, reason: "A power cut" });
  await expect(
    extendDeadline("default", election.slug, { deadline: "2998-01-01T00:00:00Z", reason: "Second thoughts" }),
  ).rejects.toThrow("only moves later");
  await expect(extendDeadline("default", election.slug, { deadline: LATER, reason: " " })).rejects.toThrow("reason");
  expect(await viewOf(election)).toMatchObject({
    state: "open",
    deadline: LATER,
    deadlineMoves: [{ from: election.manifest.deadline, to: LATER, reason: "A power cut" }],
  });
});

test("a deadline that has passed unobserved cannot be moved", async () => {
  const election = await publishElection({ closesIn: 4 });
  await passDeadline(election);
  await expect(extendDeadline("default", election.slug, { deadline: LATER, reason: "Late" })).rejects.toThrow("closed");
  expect((await viewOf(election)).state).toBe("certified");
});

test("a void election takes no submissions, and links to the election that replaces it", async () => {
  const election = await publishElection();
  await voidElection("default", election.slug, { reason: "A box of ballots was missed" });
  await expect(submit(election.slug, { winners: SET }, "test")).rejects.toThrow("void");
  await expect(voidElection("default", election.slug, { reason: "Again" })).rejects.toThrow("already void");
  const { slug } = await publishElection({ replaces: election.slug, title: "The recount" });
  expect((await viewOf(election)).voided).toMatchObject({
    reason: "A box of ballots was missed",
    replacement: { slug, title: "The recount" },
  });
});

test("hiding a name touches neither the set nor the log, which never held the name", async () => {
  const election = await publishElection();
  const { id, receipt } = await submit(election.slug, { winners: SET, name: "100% rude" }, "test");
  const { logSize, revision } = await currentStatus(election);
  await setNameHidden("default", election.slug, id, true);

  expect(await findSubmission(election, id)).toMatchObject({ name: null, nameHidden: true, winnerIds: SET, receipt });
  expect(await currentStatus(election)).toMatchObject({ logSize, revision: revision + 1 });
  expect(await db().logEntry.count({ where: { text: { contains: "rude" } } })).toBe(0);
  expect((await listNames("default", election.slug, { search: "0% R" })).names).toMatchObject([{ name: "100% rude" }]);
  expect((await listNames("default", election.slug, { search: "1%e" })).names).toEqual([]);
});

test("the result waits for as many distinct named signers as the manifest requires", async () => {
  const [ada, ben, cleo, stranger] = Array.from({ length: 4 }, generateKeyFile);
  const signers = [ada, ben, cleo].map(({ publicKey }, at) => ({ name: `Signer ${at + 1}`, publicKey }));
  const election = await publishElection({ closesIn: 4, signaturesRequired: 2, signers });
  const sign = (key, statement) =>
    addSignature("default", election.slug, signStatement(statement, readKeyFile(key.text)));
  await expect(sign(ada, "early")).rejects.toThrow("before the deadline");
  await passDeadline(election);

  const { close, record, state } = await viewOf(election);
  expect(state).toBe("closed");
  const statement = resultStatement(election.fingerprint, close);
  await expect(sign(stranger, statement)).rejects.toThrow("not one of the signers");
  const otherResult = resultStatement(election.fingerprint, { ...close, winners: [5, 6, 7] });
  await expect(sign(ada, otherResult)).rejects.toThrow("not this key's signature");
  await Promise.all([sign(ada, statement), sign(ada, statement)]);
  expect(await findCertificate(election)).toBeNull();

  await sign(cleo, statement);
  await expect(sign(ben, statement)).rejects.toThrow("already certified");
  expect(await findCertificate(election)).toMatchObject({
    winners: record.winners,
    signatures: [{ name: "Signer 1" }, { name: "Signer 3" }],
  });
});

describe("the database itself refuses", () => {
  test.each([
    "UPDATE log_entries SET text = '{}'",
    "DELETE FROM log_entries",
    "TRUNCATE log_entries",
    "UPDATE submissions SET q = '999'",
    "DELETE FROM submissions",
    "UPDATE elections SET manifest = '{}'",
    "UPDATE elections SET deadline = deadline - interval '1 second'",
    "UPDATE elections SET state = 'open' WHERE state = 'certified'",
    "UPDATE elections SET record_number = 99 WHERE state = 'certified'",
    "UPDATE elections SET certificate = '{}' WHERE state = 'certified'",
    "DELETE FROM elections",
    "UPDATE ballot_sets SET sha256 = ''",
    "UPDATE ballot_chunks SET bytes = ''",
    "DELETE FROM ballot_chunks",
    "INSERT INTO ballot_chunks SELECT ballot_set_id, 99, '' FROM elections",
  ])("%s", async (statement) => {
    await expect(pool().query(statement)).rejects.toThrow("is refused");
  });

  beforeAll(async () => {
    const election = await publishElection({ closesIn: 4 });
    await passDeadline(election);
    await currentStatus(election);
  });
});
