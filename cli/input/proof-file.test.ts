import { writeFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { patternsOf } from "../../test/ballot-files.ts";
import { useScratchFolder } from "../../test/command.ts";
import { readProofBallots } from "./proof-file.ts";

const scratch = useScratchFolder();
vi.spyOn(console, "error").mockImplementation(() => undefined);

function file(name: string, text: string) {
  writeFileSync(scratch(name), text);
  return scratch(name);
}

describe("the ballots for a proof", () => {
  const ballots = file("ballots.csv", "Ada,Ben,Cleo\n5,1,2\n");

  it("take the order of names from the proof", async () => {
    expect(patternsOf((await readProofBallots(ballots, ["cleo", "Ada", "Ben"], {})).ballots)).toEqual(["1x 2 5 1"]);
  });

  it.each([[["Ben", "Cleo"]], [["Ben", "Ben", "Cleo"]], [["Ada", "Ben", "Cleo", "Dev"]]])(
    "never become those of %j",
    async (names) => {
      await expect(readProofBallots(ballots, names, {})).rejects.toThrow("proofOtherCandidates");
    },
  );

  it("lose a candidate only to the checker's own list", async () => {
    const candidates = file("list.csv", "name\nBen\nCleo\n");
    expect(patternsOf((await readProofBallots(ballots, ["Ben", "Cleo"], { candidates })).ballots)).toEqual(["1x 1 2"]);
  });

  it.each(["Ada,Ben,Cleo\nAda,,\nAda,Ben,Cleo\n", "id,Whom?\nv,Ada;Ben\nv,Ben;Cleo\nv,Ada\nv,Ada;Cleo\n"])(
    "keep a ticked name that is called blank",
    async (text) => {
      const read = (blankValue: string[]) =>
        readProofBallots(file("ticks.csv", text), ["Ada", "Ben", "Cleo"], { blankValue });
      expect(patternsOf((await read(["Ada"])).ballots)).toEqual(patternsOf((await read([])).ballots));
    },
  );
});
