import { statSync } from "node:fs";
import { rename, rm, writeFile } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import type { Ballots } from "../../../lib/ballots/ballots.ts";
import { InputError } from "../../../lib/ballots/input-error.ts";
import { publishedCsv, sortBallots } from "../../../lib/ballots/published.ts";
import { counted, printable } from "../../../lib/ballots/wording.ts";
import { readBallotFiles } from "../../../lib/readers/combine.ts";
import { reportNotices } from "../../../lib/readers/describe-report.ts";
import { askAboutDoubts } from "../../../lib/readers/doubts.ts";
import { sayWhatWasRead, toReadOptions, withFiles } from "../../input/ballot-file.ts";
import type { FileFlags } from "../../input/file-flags.ts";
import { fileError, overwritesAny } from "../../input/files.ts";
import { printJson } from "../../output/json.ts";

interface CombineFlags extends FileFlags {
  readonly out: string;
  readonly json?: boolean;
}

export async function combine(paths: readonly string[], flags: CombineFlags): Promise<void> {
  const { out, json } = flags;
  if (json && out === "-") throw new InputError("With --json, --out has to name a file.");
  if (overwritesAny(out, [...paths, flags.candidates])) {
    throw new InputError(`${printable(out)} is one of the files to be read. Give --out another name.`);
  }
  if (paths.length > 1 && (flags.skipRow || flags.keepRow)) {
    throw new InputError("A row's number would hold for every file. Combine that file alone first, then the result.");
  }
  const options = await toReadOptions(flags);
  const result = await withFiles(paths, async (sources) => {
    const files = sources.map((source, at) => ({ name: paths[at], source }));
    const read = await readBallotFiles(files, options);
    // The written file no longer shows what was in doubt, but for its scale.
    const doubts = read.report.doubts?.filter(({ option }) => option !== "scale");
    askAboutDoubts(doubts, { blank: "average" });
    return read;
  });
  const { ballots, report } = result;
  sayWhatWasRead(result, flags);
  await write(sortBallots(ballots), out);
  if (json) {
    const { candidates, voters, scale } = ballots;
    printJson({ candidates, voters, scale, files: report.files, notices: reportNotices(report) });
    return;
  }
  const say = out === "-" ? console.error : console.log;
  for (const { name, voters } of report.files ?? []) say(`${counted(voters, "ballot")} from ${printable(name)}`);
  const advice = report.scale.source === "inferred" ? "" : ` Read them with --scale=${report.scale.text}.`;
  say(`Wrote ${counted(ballots.voters, "ballot")} to ${printable(out)}.${advice}`);
}

/** Writes, then renames, so that a crash leaves no partial file. */
async function write(sorted: Ballots, out: string): Promise<void> {
  if (out === "-") return pipeline(publishedCsv(sorted), process.stdout, { end: false });
  const partial = `${out}.${process.pid}.partial`;
  try {
    if (statSync(out, { throwIfNoEntry: false })?.isFile() === false) return await writeFile(out, publishedCsv(sorted));
    await writeFile(partial, publishedCsv(sorted));
    await rename(partial, out);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw fileError(error, "write", out);
  }
}
