import { expect, test } from "vitest";
import { runWinnerset } from "../test/command.ts";

test.each([[[]], [["commission"]]])("the help of %j describes each command in sentences", async (group) => {
  const { stdout } = await runWinnerset([...group, "--help"]);
  const entries = stdout.split("Commands:\n")[1].split(/\n(?= {2}\S)/);
  const descriptions = entries.map((entry) =>
    entry
      .trim()
      .split(/\s{2,}/)
      .slice(1)
      .join(" "),
  );
  expect(descriptions.length).toBeGreaterThan(1);
  expect(descriptions.filter((description) => !/^[A-Z].*\.$/.test(description))).toEqual([]);
});
