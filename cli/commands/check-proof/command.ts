import type { Command } from "commander";
import { addFileFlags } from "../../input/file-flags.ts";
import type { CheckFlags } from "./run.ts";
import { parseCount, parseSeconds } from "../../input/flag-values.ts";
import { quotaOption } from "../../input/rule-flags.ts";

export function addCheckProofCommand(program: Command): void {
  const command = program
    .command("check-proof")
    .description("Check a proof that a winner set is best. The proof states its own rules.")
    .argument("<file>", "the ballot file that the proof is about")
    .argument("<proof>", "the proof, from solve --proof or from the site")
    .option("--time-limit <seconds>", "give up after this long (default: 3600)", parseSeconds)
    .option("--threads <n>", "how many threads check, up to one a core (default: one a core)", parseCount)
    .addOption(quotaOption("a quota, as for solve; the proof must have these and no others"))
    .option("--json", "print one JSON object");
  addFileFlags(command).action(async (file: string, proof: string, flags: CheckFlags) => {
    const { checkProofFile } = await import("./run.ts");
    process.exitCode = await checkProofFile(file, proof, flags);
  });
}
