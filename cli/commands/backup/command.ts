import type { Command } from "commander";
import { DATA_DIR } from "../../input/site-flags.ts";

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
  await withDatabase({ dataDir, create: true }, () => restoreBackup(backup));
  console.log(`Restored the site as it was at ${backup.header.createdAt}. Start it with \`winnerset serve\`.`);
  console.error(
    "If an election took submissions after that time, their receipts will not match this log. Void and replace it.",
  );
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
}
