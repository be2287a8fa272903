import type { Command } from "commander";
import { addFileFlags } from "../../input/file-flags.ts";

export function addCombineCommand(program: Command): void {
  const command = program
    .command("combine")
    .description("Join several ballot files into one, in the published form.")
    .argument("<files...>", "the ballot files, such as paper and online, or one for each precinct")
    .requiredOption("--out <file>", 'the CSV file to write, or "-" for standard output (required)')
    .option("--not-repeated", "no ballot is in two of the files, though some seem to be")
    .option("--json", "print one JSON object");
  addFileFlags(command).action(async (paths, flags) => (await import("./run.ts")).combine(paths, flags));
}
