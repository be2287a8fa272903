import type { Command } from "commander";
import { addFileFlags } from "../../input/file-flags.ts";
import { collect, parseCount } from "../../input/flag-values.ts";
import { addRuleFlags } from "../../input/rule-flags.ts";
import type { ScoreFlags } from "./run.ts";

export function addScoreCommand(program: Command): void {
  const command = program
    .command("score")
    .description("Compute the exact quality (Q) of one winner set.")
    .argument("<file>", 'the ballot file, or "-" for standard input')
    .requiredOption(
      "--winner <name>",
      "a member of the set, by name or by id such as c1 (required; repeatable)",
      collect,
    )
    .option("--seats <n>", "refuse a set of any other size", parseCount)
    .option("--json", "print one JSON object");
  addFileFlags(addRuleFlags(command)).action(async (file: string, flags: ScoreFlags) => {
    await (await import("./run.ts")).scoreFile(file, flags);
  });
}
