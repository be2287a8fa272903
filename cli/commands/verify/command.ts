import { Option, type Command } from "commander";
import { collect } from "../../input/flag-values.ts";
import { addPinFlags } from "../../input/pin-flags.ts";
import type { VerifyFlags } from "./run.ts";

export function addVerifyCommand(program: Command): void {
  const command = program
    .command("verify")
    .description("Check an election, or every contest of an announcement, without trusting the site.")
    .argument("<bundle|url>", "the audit.zip or the address of an election or of an announcement, or a signed copy");
  addPinFlags(command)
    .option("--vote <file>", "a voter's receipt, whose ballots must be in the count (repeatable)", collect)
    .addOption(
      new Option("--code <code>", "the voter's code, for a receipt that a browser saved").env("WINNERSET_CODE"),
    )
    .option("--result-only", "where a proof settles the winners, do not score the other submissions again")
    .option("--plain", "score even a flood of submissions by the definition of Q alone, which is slow")
    .option("--json", "print one JSON object")
    .addHelpText("after", "\nExit status: 0 no check failed, 1 a check failed, 2 unreadable input.")
    .action(async (source: string, flags: VerifyFlags) => {
      const { runVerify } = await import("./run.ts");
      process.exitCode = await runVerify(source, flags);
    });
}
