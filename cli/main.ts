import { Command, CommanderError } from "commander";
import { isInputError } from "../lib/ballots/input-error.ts";
import { version } from "../package.json";
import { addBackupCommands } from "./commands/backup/command.ts";
import { addCheckProofCommand } from "./commands/check-proof/command.ts";
import { addCombineCommand } from "./commands/combine/command.ts";
import { addCommissionCommands } from "./commands/commission/command.ts";
import { addCompareCommand } from "./commands/compare/command.ts";
import { addDeleteDemosCommand } from "./commands/delete-demos/command.ts";
import { addInspectCommand } from "./commands/inspect/command.ts";
import { addMarginCommand } from "./commands/margin/command.ts";
import { addScoreCommand } from "./commands/score/command.ts";
import { addServeCommand } from "./commands/serve/command.ts";
import { addSignCommands } from "./commands/sign/command.ts";
import { addSolveCommand } from "./commands/solve/command.ts";
import { addVerifyCommand } from "./commands/verify/command.ts";
import { addVoteCommands } from "./commands/vote/command.ts";
import { addWorkerCommand } from "./commands/worker/command.ts";
import { EXIT } from "./output/exit-status.ts";

const program = new Command("winnerset")
  .description("Optimal proportional representation: score, solve, verify and run elections.")
  .version(version, "-V, --version", "print the version")
  .helpOption("-h, --help", "print this help")
  .helpCommand("help [command]", "Print the help for a command.")
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

for (const addTo of [
  addInspectCommand,
  addCombineCommand,
  addScoreCommand,
  addSolveCommand,
  addMarginCommand,
  addCompareCommand,
  addCheckProofCommand,
  addVerifyCommand,
  addSignCommands,
  addVoteCommands,
  addServeCommand,
  addWorkerCommand,
  addCommissionCommands,
  addDeleteDemosCommand,
  addBackupCommands,
]) {
  addTo(program);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (isInputError(error)) {
    console.error([`error: ${error.message}`, ...error.details].join("\n  "));
    process.exitCode = EXIT.badInput;
  } else {
    throw error;
  }
}
