import type { Command } from "commander";
import { DATA_DIR } from "../../input/site-flags.ts";

export function addDeleteDemosCommand(program: Command): void {
  program
    .command("delete-demos")
    .description("Delete the made-up demo elections for good, and nothing else. The site may keep running.")
    .option(...DATA_DIR)
    .action(async ({ dataDir }: { dataDir?: string }) => {
      const { withSite } = await import("../../../lib/db/start-up.ts");
      const { deleteDemos } = await import("../../../lib/demo/delete.ts");
      const { elections, announcements, isCommissionKept } = await withSite({ dataDir }, deleteDemos);
      console.log(
        elections + announcements === 0
          ? "This site has no demos."
          : `Deleted the demos. Elections: ${elections}. Announcements: ${announcements}.`,
      );
      if (isCommissionKept) console.log("The demos' commission stays, because it has members.");
    });
}
