import { writeFile } from "node:fs/promises";
import { Option, type Command } from "commander";
import { fileError } from "../../input/files.ts";
import type { CastFlags } from "./cast.ts";
import type { OpenBoxFlags } from "./open-box.ts";

function withPins(command: Command): Command {
  return command
    .option("--key <hex>", "the site's public key, from somewhere other than the site")
    .option("--announcement <hex>", "the announcement's fingerprint, from somewhere other than the site");
}

export function addVoteCommands(program: Command): void {
  program
    .command("box-key")
    .description("Make the key that a vote's ballots are sealed to, and print its public half.")
    .requiredOption("--out <file>", "where to write the secret key; the file must not exist yet (required)")
    .action(async ({ out }: { out: string }) => {
      const { boxKeyFile, newBoxKey } = await import("../../../lib/envelopes/box-key.ts");
      const key = await newBoxKey();
      await writeFile(out, boxKeyFile(key), { flag: "wx", mode: 0o600, flush: true }).catch((error: unknown) => {
        throw fileError(error, "write", out);
      });
      console.error("Losing this file loses the vote, so give a second person a copy. Announce this as the boxKey:");
      console.log(key.boxKey);
    });

  withPins(
    program
      .command("vote")
      .description("Seal a ballot on this machine, and cast it.")
      .argument("<url>", "the address of the announcement")
      .addOption(new Option("--code <code>", "your code (required)").env("WINNERSET_CODE").makeOptionMandatory())
      .requiredOption("--ballot <file>", 'your scores as JSON: {"contest": {"name": score}} (required)')
      .requiredOption("--out <file>", "where to write your receipt, which shows how you voted (required)"),
  ).action(async (url: string, flags: CastFlags) => (await import("./cast.ts")).cast(url, flags));

  withPins(
    program
      .command("open-box")
      .description("Open a closed vote's envelopes into its count, or check an opening that is published.")
      .argument("<url>", "the address of the announcement")
      .requiredOption("--key-file <file>", "the box key, which never leaves this machine (required)")
      .addOption(new Option("--token <token>", "an API token of the commission").env("WINNERSET_TOKEN")),
  ).action(async (url: string, flags: OpenBoxFlags) => {
    process.exitCode = await (await import("./open-box.ts")).openBox(url, flags);
  });
}
