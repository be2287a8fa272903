import { expect, test } from "vitest";
import { BEST, LESSER, openElection, proofFor, publish } from "../../../test/audit/made-up.ts";
import { VERSION_3 } from "../../../test/audit/recorder.ts";
import { expectFailure, verify } from "../../../test/audit/verify.ts";
import { encodeProof } from "../write/proof.ts";

const { contest } = publish();
const proof = await proofFor(contest);
const open = () => openElection({}, VERSION_3);

test("an early close passes with a proof of its winners, and the report says when it was", async () => {
  const { final, checks } = await verify(open().prove(proof).closeEarly("best").signAndCertify());
  expect([final, checks[6].detail]).toEqual([true, expect.stringMatching(/closed the election early, at 30 Jan 2030/)]);
  expect((await verify(open().prove(proof).close("best"))).checks[6].detail).not.toContain("early");
});

test.each([false, true])("one that the site signed afresh fails, with resultOnly %s", async (resultOnly) => {
  const unfinished = encodeProof({ contest, winners: BEST, steps: [{ kind: "open" }] });
  const forged = encodeProof({ contest, winners: LESSER, steps: [{ kind: "enumerate" }] });
  const lesser = () => publish({}, VERSION_3).submit("lesser", LESSER);
  for (const [election, ids, detail] of [
    [open().closeEarly("best"), "deadline", /closed early.*needs a proof/],
    [open().closeEarly("best", { proofSha256: "ab".repeat(32) }), "proof", /has no proof/],
    [open().prove(unfinished).closeEarly("best"), "proof", /shows only/],
    [lesser().prove(proof).closeEarly("lesser"), "proof", /another set/],
    [lesser().prove(forged).closeEarly("lesser"), "proof", /does not hold/],
    [openElection().prove(proof).closeEarly("best"), "deadline", /version 3/],
  ] as const) {
    await expectFailure(election.signAndCertify(), ids, detail, { resultOnly });
  }
});
