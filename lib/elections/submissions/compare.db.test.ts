import { expect, test } from "vitest";
import { useTestDatabase } from "../../../test/database.ts";
import { publishElection } from "../../../test/elections.ts";
import { PSI_CHAIN } from "../../../test/quality/psi-chain.ts";
import { viewOf } from "../views/election-view.ts";
import { bestSubmissions } from "../views/leaderboard.ts";
import { submit } from "./accept.ts";

useTestDatabase();

test.each(PSI_CHAIN.orders)("psi near-ties that arrive in the order %s give one record and ranking", async (order) => {
  const election = await publishElection({ ballots: PSI_CHAIN.ballots, scale: "0..10000", ...PSI_CHAIN.rules });
  for (const name of order) await submit(election.slug, { winners: PSI_CHAIN.with(name) }, "test");
  expect((await viewOf(election)).record.winners[0]).toBe("B");
  const { submissions } = await bestSubmissions(election);
  expect(submissions.map(({ rank, winners }) => `${rank} ${winners[0]}`)).toEqual(["1 B", "2 C", "3 A"]);
});
