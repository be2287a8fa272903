import { writeFile } from "node:fs/promises";
import { Option, type Command } from "commander";
import { fileError } from "../../input/files.ts";
import type { SignFlags } from "./run.ts";
import { addPinFlags } from "../../input/pin-flags.ts";

export function addSignCommands(program: Command): void {
  program
    .command("keygen")
    .description("Make a commissioner's signing key, and print its public half.")
    .requiredOption("--out <file>", "where to write the secret key; the file must not exist yet (required)")
    .action(async ({ out }: { out: string }) => {
      const { generateKeyFile } = await import("../../../lib/audit/write/key-file.ts");
      const { text, publicKey } = generateKeyFile();
      await writeFile(out, text, { flag: "wx", mode: 0o600, flush: true }).catch((error: unknown) => {
        throw fileError(error, "write", out);
      });
      console.error(
        "Keep the file secret, and keep a copy. Register this public key with your commission before it publishes:",
      );
      console.log(publicKey);
    });

  const sign = program
    .command("sign")
    .description("Verify a closed election, then sign its result as a commissioner.")
    .argument("<url>", "the address of the election")
    .requiredOption("--key-file <file>", "your signing key from keygen, which never leaves this machine (required)")
    .option("--accept-signers", "agree to the change of signers that a vacancy's report warns of")
    .addOption(new Option("--token <token>", "an API token of the commission").env("WINNERSET_TOKEN"));
  addPinFlags(sign).action(async (url: string, flags: SignFlags) => {
    const { signResult } = await import("./run.ts");
    process.exitCode = await signResult(url, flags);
  });
}
