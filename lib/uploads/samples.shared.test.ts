// The shared cases allow either a right reading or a question. Here they come as the site's uploads do.
import { expect, test } from "vitest";
import { ballotForm } from "../../test/announcements.ts";
import { totalsOf } from "../../test/ballot-files.ts";
import { type LayoutCase, optionsOf, sampleOf } from "../../test/layouts/cases.ts";
import { readCases } from "../../test/shared-cases.ts";
import { isInputError } from "../ballots/input-error.ts";
import { FLAG_FOR, ReadError, readHelp } from "../readers/read-error.ts";
import type { ReadOptions } from "../readers/read-options.ts";
import { withReceivedForm } from "./receive.ts";

const FOLDER = "../shared/cases/files";

async function upload(file: string, options: ReadOptions) {
  const body = ballotForm({ [file]: sampleOf(file, FOLDER) });
  const request = new Request("http://localhost/", { method: "POST", body });
  const { scale, candidates, ...answer } = options;
  const { contests, questions } = await withReceivedForm(request, ({ read }) =>
    read({ contests: [{ slug: "", title: "", scale, candidates }], answers: [answer] }),
  );
  const [question] = questions;
  if (question) throw new ReadError(question.message, question.details, { flag: FLAG_FOR[question.help.option] });
  return totalsOf(contests[0].ballots.summary);
}

test.each(readCases<LayoutCase>("files/index.json"))("$file", async (sample) => {
  const { file, right, ask, listed } = sample;
  const options = await optionsOf(sample, FOLDER);
  const outcome = await upload(file, options).catch((error) => error);
  if (!isInputError(outcome)) expect(outcome).toEqual(right);
  else
    expect([outcome.message, ...outcome.details, readHelp(outcome)?.flag].join("\n")).toContain(ask ?? "no question");

  if (!listed) return;
  const candidates = Object.keys(right!.totals).map((name) => ({ name }));
  expect(await upload(file, { ...options, candidates })).toEqual(right);
});
