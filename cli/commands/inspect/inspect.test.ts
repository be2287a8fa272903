import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";
import { WINNERSET } from "../../../test/site.ts";

const scratch = useScratchFolder();

function inspect(text: string, ...flags: string[]) {
  const file = scratch(`${Math.random()}.txt`);
  writeFileSync(file, text);
  return runWinnerset(["inspect", file, ...flags]);
}

describe("winnerset inspect", () => {
  it("says what was read, and lets no name steer the terminal", async () => {
    const { status, stdout } = await inspect("id,Ada\u001b[2J,Ben\na,5,\nb,3,\nc,0,1\nTotal,8,1\n");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Rows +5: 1 of header, 3 of ballots, 1 skipped/);
    expect(stdout).toContain("Ada\\u001b[2J");
    expect(stdout).toContain("Ben (scored by 1)");
  });

  it("speaks English whatever the machine's language", async () => {
    writeFileSync(scratch("german.csv"), `Ada,Ben\n${"5,0\n".repeat(3)}${",\n".repeat(1200)}0,3\n`);
    const { stdout } = await runWinnerset(["inspect", scratch("german.csv")], { LC_ALL: "de_DE.UTF-8" });
    expect(stdout).toContain("Skipped 1,200 rows (empty): 5, 6, 7, 8, 9, 10, 11, 12 and 1,192 more.");
  });

  it("lets no name steer the terminal through JSON either", async () => {
    const { stdout } = await inspect("A\u202eB,C\n1,0\n1,1\n", "--json");
    expect(stdout).not.toContain("\u202e");
    expect(JSON.parse(stdout).candidates).toEqual(["A\u202eB", "C"]);
  });

  it("takes an override for each decision", async () => {
    const flags = [
      ...["--delimiter", ";", "--header-row", "2", "--skip-row", "4", "--keep-row", "5", "--scale=-1..1"],
      ...["--column", "Age=candidate", "--column", "D=ignore", "--blank-value", "9", "--category", "good=1"],
      ...["--empty-cells", "lowest", "--json"],
    ];
    const { stdout } = await inspect("a;b;c;d;e\nid;Age;Ben;Cleo\n1;good;9;1\n2;0;0;0\nTotal;;0;1\n", ...flags);
    expect(JSON.parse(stdout)).toMatchObject({
      candidates: ["Age", "Ben"],
      voters: 2,
      perCandidate: [{ histogram: [1, 0, 1] }, { histogram: [0, 1, 0] }],
    });
  });

  it("names the flag that would settle a choice", async () => {
    const { status, stderr } = await inspect("R!!A,R!!B,S!!A,S!!B\n1,0,0,1\n");
    expect(status).toBe(2);
    expect(stderr).toMatch(/2 races[^]*1\. "R"[^]*--race/);
  });

  it.each([
    ["nothing.csv", "there is no such file"],
    [".", "it is a folder"],
  ])("explains why %s cannot be read", async (name, fault) => {
    expect(await runWinnerset(["inspect", scratch(name)])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(fault),
    });
  });

  it("reads standard input", () => {
    const output = execFileSync(process.execPath, [WINNERSET, "inspect", "-", "--json"], { input: "A,B\n1,0\n" });
    expect(JSON.parse(output.toString()).voters).toBe(1);
  });
});
