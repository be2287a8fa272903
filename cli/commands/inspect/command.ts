import type { Command } from "commander";
import { addFileFlags } from "../../input/file-flags.ts";

export function addInspectCommand(program: Command): void {
  const command = program
    .command("inspect")
    .description("Say what a ballot file holds, and how it was read.")
    .argument("<file>", 'the ballot file, or "-" for standard input')
    .option("--json", "print one JSON object");
  addFileFlags(command).action(async (path, flags) => (await import("./run.ts")).inspect(path, flags));
}
