// Voters who keep casting while the site is struck, and the check that the box holds what the site acknowledged.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { parseBox } from "../../lib/audit/box/box.ts";
import { waitUntil } from "../../lib/runtime/wait.ts";
import type { Site } from "../site.ts";
import { ask } from "../traffic.ts";
import { announceVote, madeUpVoters } from "../votes.ts";

const VOTERS = 200;

/** Casts from the opening until the close. `check` waits for the close, and gives the number of ballots. */
export async function voteMeanwhile(site: Site, closesIn: number) {
  const vote = await announceVote(site.url, { opens: 2, closes: closesIn });
  const codes = (await vote.addVoters(madeUpVoters(VOTERS))).map(({ code }) => code);
  await sleep(Math.max(0, Date.parse(vote.votingOpens) - Date.now() + 50));
  const acknowledged = new Map(codes.map((code): [string, string[]] => [code, []]));

  async function keepCasting(): Promise<void> {
    for (let turn = 0; ; turn++) {
      const code = codes[turn % VOTERS];
      const { envelopes, receipt } = await vote.seal([turn % 6, 0, 5, null, 1]);
      // As a browser does, it sends the same envelope until it has an answer.
      for (let status = 0; status !== 200 && status !== 201; await sleep(60)) {
        const answer = await ask(`${site.url}/api/v1${vote.path}/votes`, { code, envelopes });
        status = answer.status;
        if (status === 409) return assert.match(String(answer.body), /Voting closed/);
        assert.ok([0, 200, 201, 503].includes(status), `A ballot was answered with ${status}: ${answer.body}`);
      }
      acknowledged.get(code)!.push(receipt.ballots[0].envelope);
    }
  }

  async function check(): Promise<number> {
    const boxUrl = `${site.url}/api/v1${vote.path}/boxes/${vote.slugs[0]}`;
    assert.ok(
      await waitUntil(async () => (await ask(boxUrl)).status === 200, closesIn + 90),
      "The box was never signed.",
    );
    const box = parseBox(JSON.parse(String((await ask(boxUrl)).body)).box);
    const own = [...acknowledged.values()];
    assert.deepEqual(box.envelopes, own.flatMap((hashes) => hashes.slice(-1)).sort());
    assert.deepEqual(box.replaced, own.flatMap((hashes) => hashes.slice(0, -1)).sort());
    assert.ok(box.envelopes.length > 0, "No ballot was cast.");
    return own.flat().length;
  }

  return { casting: keepCasting(), check };
}
