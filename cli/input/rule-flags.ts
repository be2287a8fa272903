import { type Command, Option } from "commander";
import { InputError } from "../../lib/ballots/input-error.ts";
import {
  BLANK_POLICIES,
  DEFAULT_BLANK,
  type QuotaOption,
  RULE_NAMES,
  type RuleOptions,
} from "../../lib/quality/rules.ts";
import type { FileFlags } from "./file-flags.ts";
import { collect, collectQuota, parseCount, parseCountUpTo, parseSeconds } from "./flag-values.ts";

const MOST_THREADS = 256;

export interface QuotaFlags {
  readonly quota?: readonly QuotaOption[];
}

export type RuleFlags = Omit<RuleOptions, "candidates" | "quotas"> &
  QuotaFlags &
  FileFlags & { readonly json?: boolean };

export interface SearchFlags {
  readonly timeLimit?: number;
  readonly threads?: number;
}

export function quotaOption(help: string): Option {
  return new Option("--quota <column=value:min..max>", `${help} (repeatable; needs --candidates)`).argParser(
    collectQuota,
  );
}

/** Before the ballots are read, which can take long. */
export function checkQuotaFlags({ quota, candidates }: QuotaFlags & FileFlags): void {
  if (quota && candidates === undefined) {
    throw new InputError("--quota needs --candidates FILE: a table with a name column, and a column for the groups.");
  }
}

export function addRuleFlags(command: Command): Command {
  for (const option of [
    new Option("--rule <rule>", "the formula for the quality (Q) of a set").choices(RULE_NAMES).default("harmonic"),
    new Option(
      "--delta <fraction>",
      "the rule's Δ, above 0 and at most 2: 1/2 is like Sainte-Laguë, 1 like d'Hondt",
    ).default("1/2"),
    new Option(
      "--weights <list>",
      "for --rule weighted: a weight for each seat, such as 1,1/2,1/3, or one of power:P, inverse-log and log-power:P",
    ),
    new Option("--blank <policy>", "whether a blank counts as the candidate's average score or as the scale's lowest")
      .choices(BLANK_POLICIES)
      .default(DEFAULT_BLANK),
    new Option("--require <name>", "a candidate who must win (repeatable)").argParser(collect),
    new Option("--exclude <name>", "a candidate who has withdrawn (repeatable)").argParser(collect),
    quotaOption("how many may win from a group, such as Gender=woman:3.. or 'Employer=*:..2' for each employer"),
    new Option(
      "--lot <name>",
      "the order that breaks ties: repeat it for every candidate, earliest first (default: the file's order)",
    ).argParser(collect),
  ]) {
    command.addOption(option.helpGroup("Rules:"));
  }
  return command;
}

export function addSearchFlags(command: Command, timeLimitHelp: string): Command {
  return command
    .requiredOption("--seats <n>", "how many candidates win (required)", parseCount)
    .option("--time-limit <seconds>", timeLimitHelp, parseSeconds)
    .option("--threads <n>", "how many threads search (default: one a core)", parseCountUpTo(MOST_THREADS));
}
