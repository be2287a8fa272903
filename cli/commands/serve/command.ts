import type { Command } from "commander";
import { InputError } from "../../../lib/ballots/input-error.ts";
import type { LaunchOptions } from "../../../server/launcher.ts";
import { DATA_DIR } from "../../input/site-flags.ts";

interface ServeFlags extends LaunchOptions {
  port?: string;
  host?: string;
  dataDir?: string;
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("Run the site, a worker and, unless DATABASE_URL is set, an embedded PostgreSQL.")
    .option("--port <number>", "the port to listen on; 0 picks a free one (default: PORT, or 3000)")
    .option(
      "--host <address>",
      "the address to listen on; 0.0.0.0 is every one (default: WINNERSET_HOST, or 127.0.0.1)",
    )
    .option(...DATA_DIR)
    .option("--no-demo", "leave out the made-up demo elections of a first start")
    .option("--no-worker", "leave searching and proving to a separate `winnerset worker`")
    .option("--dev", "compile pages as they change; needs a checkout")
    .action(async ({ port, host, dataDir, ...options }: ServeFlags) => {
      if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
        throw new InputError("--port must be a whole number, 0 to 65535.");
      }
      const { configure } = await import("../../../lib/runtime/settings.ts");
      configure({ PORT: port, WINNERSET_HOST: host, WINNERSET_DATA_DIR: dataDir });
      const { launch } = await import("../../../server/launcher.ts");
      await launch(options);
      process.exit();
    });
}
