import type { Command } from "commander";
import { DATA_DIR } from "../../input/site-flags.ts";
import type * as Holds from "./holds.ts";

interface Flags {
  dataDir?: string;
}

async function backUp(file: string, { dataDir }: Flags): Promise<void> {
  const { withDatabase } = await import("../../../lib/db/start-up.ts");
  const { writeBackup } = await import("../../../lib/db/backup/write.ts");
  await withDatabase({ dataDir }, () => writeBackup(file));
  console.log(`Backed up to ${file}. It holds the site's signing key, so keep it private.`);
}

async function restore(file: string, { dataDir }: Flags): Promise<void> {
  const { withDatabase } = await import("../../../lib/db/start-up.ts");
  const { openBackup, restoreBackup } = await import("../../../lib/db/backup/restore.ts");
  const backup = await openBackup(file);
  await withDatabase({ dataDir, create: true }, async () => {
    await restoreBackup(backup);
    console.log(`Restored the site as it was at ${backup.header.createdAt}. Start it with \`winnerset serve\`.\n`);
    await (await import("./holds.ts")).printHolds();
  });
}

async function onSite({ dataDir }: Flags, work: (commands: typeof Holds) => Promise<void>): Promise<void> {
  const { withSite } = await import("../../../lib/db/start-up.ts");
  await withSite({ dataDir }, async () => work(await import("./holds.ts")));
}

export function addBackupCommands(program: Command): void {
  program
    .command("backup")
    .description("Save the site's data and its key in one file. The site may keep running.")
    .argument("<file>", "the backup to write, such as site.backup.gz")
    .option(...DATA_DIR)
    .action(backUp);
  program
    .command("restore")
    .description("Put a backup into a new data folder, or into the empty database at DATABASE_URL.")
    .argument("<file>", "the backup to read")
    .option(...DATA_DIR)
    .action(restore);
  program
    .command("holds")
    .description("List what the site signs nothing new about, as after a restore.")
    .option("--all", "first put everything on hold: for a database that was restored by other means")
    .option(...DATA_DIR)
    .action((flags: Flags & { all?: true }) =>
      onSite(flags, (holds) => (flags.all ? holds.holdAll() : holds.printHolds())),
    );
  program
    .command("catch-up")
    .description("Bring a restored site up to date from newer audit files and signed copies.")
    .argument("<files...>", "each an election's audit.zip or an announcement's signed copy")
    .option(...DATA_DIR)
    .action((files: string[], flags: Flags) => onSite(flags, (holds) => holds.catchUpFrom(files)));
  program
    .command("release")
    .description("Let a restored site carry on with what is on hold.")
    .argument("[addresses...]", "such as /e/council or /a/town; by default, all that the restore put on hold")
    .requiredOption("--nothing-lost", "your statement that the site lacks nothing that it ever signed there (required)")
    .option(...DATA_DIR)
    .action((addresses: string[], flags: Flags) => onSite(flags, (holds) => holds.release(addresses)));
}
