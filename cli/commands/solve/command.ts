import { type Command, Option } from "commander";
import type { Method } from "../../../lib/search/solve.ts";
import { addFileFlags } from "../../input/file-flags.ts";
import { addRuleFlags, addSearchFlags } from "../../input/rule-flags.ts";
import type { SolveFlags } from "./run.ts";

// Listed here so that other commands need not load the solver.
const METHODS: readonly Method[] = ["auto", "exhaustive", "greedy", "reverse-greedy", "rrv", "local"];

export function addSolveCommand(program: Command): void {
  const command = program
    .command("solve")
    .description("Find the best winner set, and prove it best.")
    .argument("<file>", 'the ballot file, or "-" for standard input');
  addSearchFlags(command, "stop searching after this long, and print the best set so far (default: no limit)")
    .addOption(
      new Option("--method <method>", "how to search; only auto and exhaustive prove a set best")
        .choices(METHODS)
        .default("auto"),
    )
    .option("--all-ties", "list every set that ties for best, up to 1,000")
    .option("--proof <file>", "write a proof for check-proof to this file")
    .option("--json", "print one JSON object");
  addFileFlags(addRuleFlags(command)).action(async (file: string, flags: SolveFlags) => {
    await (await import("./run.ts")).solveFile(file, flags);
  });
}
