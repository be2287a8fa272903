import type { Command } from "commander";
import { addFileFlags } from "../../input/file-flags.ts";
import type { CompareFlags } from "./run.ts";
import { addRuleFlags, addSearchFlags } from "../../input/rule-flags.ts";

export function addCompareCommand(program: Command): void {
  const command = program
    .command("compare")
    .description("Show which seats would change under other rules, and under simpler methods.")
    .argument("<file>", 'the ballot file, or "-" for standard input');
  addSearchFlags(command, "stop each search after this long (default: 60)").option("--json", "print one JSON object");
  addFileFlags(addRuleFlags(command)).action(async (file: string, flags: CompareFlags) => {
    await (await import("./run.ts")).compareFile(file, flags);
  });
}
