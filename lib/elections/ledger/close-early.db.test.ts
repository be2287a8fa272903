import { expect, test } from "vitest";
import { verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { combinations, prove, publishElection } from "../../../test/elections.ts";
import { generateKeyFile } from "../../audit/write/key-file.ts";
import { submit } from "../submissions/accept.ts";
import { viewOf } from "../views/election-view.ts";
import { voidElection } from "./administration.ts";
import { closeEarly } from "./close.ts";

useTestDatabase();

test("only a proved election closes early, and only once", async () => {
  const election = await publishElection({ closesIn: 3600 });
  await expect(closeEarly("default", election.slug)).rejects.toThrow("not proved best");
  await prove(election);
  expect(await viewOf(election)).toMatchObject({ state: "open", closedEarlyAt: null });

  await closeEarly("default", election.slug);
  const { state, deadline, closedEarlyAt, certifiedAt } = await viewOf(election);
  expect([state, deadline, closedEarlyAt]).toEqual(["certified", election.manifest.deadline, certifiedAt]);
  expect(await verifyElection(election)).toMatchObject({ final: true, result: { status: "optimal" } });
  await expect(closeEarly("default", election.slug)).rejects.toThrow("certified already");
  await expect(submit(election.slug, { winners: ["c1", "c2", "c3"], name: "Late" }, "test")).rejects.toThrow(
    "closed early",
  );
});

test("it still needs its signatures, and a void one does not close", async () => {
  const signers = [{ name: "Chair", publicKey: generateKeyFile().publicKey }];
  const [signed, voided] = [await publishElection({ signaturesRequired: 1, signers }), await publishElection()];
  for (const election of [signed, voided]) await prove(election);
  await closeEarly("default", signed.slug);
  expect(await verifyElection(signed)).toMatchObject({ ok: true, state: "closed", statement: expect.any(String) });
  await voidElection("default", voided.slug, { reason: "Wrong file" });
  await expect(closeEarly("default", voided.slug)).rejects.toThrow("void already");
});

test("a submission that races with the close is in the log or refused", async () => {
  const election = await publishElection();
  await prove(election);
  const sets = [...combinations(election.manifest.candidates, election.manifest.seats)].slice(0, 20);
  const send = (winners: string[]) => submit(election.slug, { winners }, winners.join());
  const before = await send(sets[0]);
  const [answers] = await Promise.all([
    Promise.allSettled(sets.slice(1).map(send)),
    closeEarly("default", election.slug),
  ]);
  for (const one of answers) if (one.status === "rejected") expect(String(one.reason)).toContain("closed early");
  const accepted = [before, ...answers.flatMap((one) => (one.status === "fulfilled" ? one.value : []))];
  const receipts = accepted.map(({ receipt }) => JSON.stringify(receipt));
  expect(await verifyElection(election, { receipts })).toMatchObject({ final: true, failures: [] });
});
