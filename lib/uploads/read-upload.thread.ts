import { createHash } from "node:crypto";
import { parentPort, workerData } from "node:worker_threads";
import { isInputError } from "../ballots/input-error.ts";
import { byteChunks, type ByteSource } from "../readers/byte-source.ts";
import { matchContests } from "../readers/contests/match-contests.ts";
import { firstRows } from "../readers/first-rows.ts";
import { readHelp } from "../readers/read-error.ts";
import { fileSource } from "./file-source.ts";
import { prepareBallots } from "./prepare.ts";
import type { ReadAnswer, ReadTask, UploadMatch } from "./read-in-thread.ts";

async function sha256Of(source: ByteSource): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of byteChunks(source)) hash.update(chunk);
  return hash.digest("hex");
}

async function read({ descriptor, contests, answers = [], wantsRows, ...task }: ReadTask): Promise<UploadMatch> {
  const files = task.files.map(({ name, start, size }) => ({ name, source: fileSource(descriptor, start, size) }));
  const match = await matchContests(files, contests, answers);
  const hashed = [];
  for (const [at, file] of match.files.entries()) hashed.push({ ...file, sha256: await sha256Of(files[at].source) });
  return {
    files: hashed,
    contests: match.contests.map(({ ballots: result, ...contest }) => ({
      ...contest,
      ballots: result && prepareBallots(result.ballots, result.report),
    })),
    questions: match.questions,
    answers,
    rows: wantsRows ? await firstRows(files[0].source, { ...answers[0] }) : undefined,
  };
}

function answer(message: ReadAnswer): void {
  const contests = "output" in message ? message.output.contests : [];
  parentPort?.postMessage(
    message,
    contests.flatMap(({ ballots }) => (ballots ? [ballots.blob.buffer as ArrayBuffer] : [])),
  );
}

try {
  answer({ output: await read(workerData as ReadTask) });
} catch (error) {
  if (!isInputError(error)) throw error;
  answer({ fault: { message: error.message, details: error.details, help: readHelp(error) ?? {} } });
}
