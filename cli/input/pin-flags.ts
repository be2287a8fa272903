import type { Command } from "commander";
import { collect } from "./flag-values.ts";

export interface PinFlags {
  readonly key?: string;
  readonly fingerprint?: string;
  readonly announcement?: string;
  readonly receipt?: readonly string[];
  readonly checkpoint?: readonly string[];
}

export function addPinFlags(command: Command): Command {
  return command
    .option("--key <hex>", "the site's public key, from somewhere other than the site or its bundle")
    .option("--fingerprint <hex>", "the election's fingerprint, as given out when it opened")
    .option(
      "--announcement <hex|file>",
      "the announcement that the election must follow from: its fingerprint, or its signed copy",
    )
    .option("--receipt <file>", "a submission's receipt, which the election's log must honour (repeatable)", collect)
    .option("--checkpoint <file>", "a checkpoint saved earlier, which the log must begin with (repeatable)", collect);
}
