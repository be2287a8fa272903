import { expect, test } from "vitest";
import { readBallots } from "../read.ts";

test.each(["l,m,n,o", "L,M,N,O"])("%s are all candidates", async (header) => {
  const { ballots } = await readBallots(`${header}\n1,0,1,0\n0,1,2,1\n1,1,3,0\n`);
  expect(ballots.candidates.join()).toBe(header);
});
