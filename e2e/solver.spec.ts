import { build } from "esbuild";
import { solve } from "../lib/search/solve.ts";
import { contestOf, spatialRows } from "../test/search/elections.ts";
import { expect, test } from "./support/test.ts";

const WORKER = `
  import { checkProof } from "./lib/audit/run/check-proof.ts";
  import { encodeProof } from "./lib/audit/write/proof.ts";
  import { solve } from "./lib/search/solve.ts";
  import { contestOf, spatialRows } from "./test/search/elections.ts";

  const contest = contestOf(spatialRows(1, 2000, 30), 9, { seats: 8, rule: "psi" });
  solve(contest, { proof: true }).then(({ winners, proof }) => {
    const { optimal } = checkProof(contest, encodeProof(proof));
    postMessage({ winners, steps: proof.steps, optimal, sharedMemory: typeof SharedArrayBuffer });
  }).catch(reportError);`;

test("a browser worker with no shared memory finds and checks the same proof as Node", async ({ page }) => {
  const { outputFiles } = await build({ stdin: { contents: WORKER, resolveDir: "." }, bundle: true, write: false });
  const inBrowser = await page.evaluate(
    (source) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      }),
    outputFiles[0].text,
  );
  const { winners, proof } = await solve(contestOf(spatialRows(1, 2000, 30), 9, { seats: 8, rule: "psi" }), {
    proof: true,
  });
  expect(inBrowser).toEqual({ winners, steps: proof!.steps, optimal: true, sharedMemory: "undefined" });
});
