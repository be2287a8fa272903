import type { Command } from "commander";
import { addFileFlags } from "../../input/file-flags.ts";
import { addRuleFlags, addSearchFlags } from "../../input/rule-flags.ts";
import type { MarginFlags } from "./run.ts";

export function addMarginCommand(program: Command): void {
  const command = program
    .command("margin")
    .description("Find the winners, and say how close it was.")
    .argument("<file>", 'the ballot file, or "-" for standard input');
  addSearchFlags(
    command,
    "stop searching after this long in all, and give unproved figures as ranges (default: no limit)",
  )
    .option("--list-changes", "list ballots to change, and how, so that another set wins")
    .option("--json", "print one JSON object");
  addFileFlags(addRuleFlags(command)).action(async (file: string, flags: MarginFlags) => {
    await (await import("./run.ts")).marginFile(file, flags);
  });
}
