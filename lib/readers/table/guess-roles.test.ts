import { expect, test } from "vitest";
import { readBallots } from "../read.ts";

const SCORES = "1,0,1,0\n0,1,2,1\n1,1,0,0\n";

test("N among capital letters is a candidate", async () => {
  expect((await readBallots(`L,M,N,O\n${SCORES}`)).ballots.candidates.join()).toBe("L,M,N,O");
});

test.each([
  ["l,m,n,o", SCORES, "n"],
  ["l,m,n,o", "x,,x,\n,x,x,x\nx,x,,\n", "n"],
  ["l,m,n,o", "1,0,1,0\n0,1,2,1\n1,1,3,0\n", "n"],
  ["Ada,Ben,Cleo,None of the above", SCORES.replace(/0\n$/, "1\n"), "None of the above"],
])("in %s, a column that may be no candidate's is asked about", async (header, rows, column) => {
  const file = `${header}\n${rows}`;
  await expect(readBallots(file)).rejects.toMatchObject({ help: { option: "columns" } });
  const { ballots } = await readBallots(file, { columns: [{ column, role: "candidate" }] });
  expect(ballots.candidates.join()).toBe(header);
});
