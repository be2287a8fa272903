import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";

const scratch = useScratchFolder();

function file(name: string, text: string) {
  writeFileSync(scratch(name), text);
  return scratch(name);
}

describe("winnerset combine", () => {
  const paper = file("paper.csv", "Ben,A. Lee,Cleo\nx,,\n,x,\n");
  const online = file("online.csv", 'Timestamp,Whom?\nt,"A. Lee, Ben"\nt,Ben\n');
  const list = ["--candidates", file("list.csv", "name\nAda\nBen\nCleo\n"), "--match", "Ada=A. Lee"];

  it("writes the published form", async () => {
    const { status, stdout } = await runWinnerset(["combine", paper, online, ...list, "--out", scratch("all.csv")]);
    expect([status, stdout]).toEqual([0, expect.stringContaining("Wrote 4 ballots")]);
    expect(readFileSync(scratch("all.csv"), "utf8")).toBe('count,"Ada","Ben","Cleo"\n2,0,1,0\n1,1,0,0\n1,1,1,0\n');
  });

  it("lets no name steer the terminal through JSON", async () => {
    const steering = file("names.csv", "A\u202eB,C\n1,0\n1,1\n");
    const { stdout } = await runWinnerset(["combine", steering, "--out", scratch("one.csv"), "--json"]);
    expect(stdout).not.toContain("\u202e");
    expect(JSON.parse(stdout).candidates).toEqual(["A\u202eB", "C"]);
  });

  it("writes nothing for the same file twice, and never over a file that it reads", async () => {
    const twice = await runWinnerset(["combine", paper, paper, ...list, "--out", scratch("none.csv")]);
    expect([twice.status, twice.stderr, existsSync(scratch("none.csv"))]).toEqual([
      2,
      expect.stringContaining("same file"),
      false,
    ]);
    expect((await runWinnerset(["combine", paper, online, ...list, "--out", paper])).stderr).toContain("another name");
  });
});
