// Reads one ballot file and counts it, under the default rules.
import "../check/verify/without-eval.ts";
import { portrait } from "@/lib/analysis/electorate/portrait.ts";
import { surprise } from "@/lib/analysis/electorate/surprise.ts";
import { searchMargins } from "@/lib/analysis/margins/search.ts";
import type { Ballots } from "@/lib/ballots/ballots.ts";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { summarizeBallots, type BallotSummary } from "@/lib/ballots/summary.ts";
import { createContest } from "@/lib/quality/contest.ts";
import { describeQuality } from "@/lib/quality/quality.ts";
import { nameRanking } from "@/lib/quality/ranking.ts";
import { resolveRules } from "@/lib/quality/resolve-rules.ts";
import { askAboutDoubts } from "@/lib/readers/doubts.ts";
import { firstRows } from "@/lib/readers/first-rows.ts";
import { readContestList } from "@/lib/readers/lists/read-list.ts";
import { readHelp } from "@/lib/readers/read-error.ts";
import { readBallots, type ReadOptions } from "@/lib/readers/read.ts";
import { rankSet, type Solution } from "@/lib/search/solve.ts";
import { toReadOptions } from "../commission/upload/overrides.ts";
import type { FromWorker, Reading, Result, Source, ToWorker } from "./messages.ts";
import { setCatalogueSource } from "@/lib/language/catalogue.ts";

let held: { ballots: Ballots; summary: BallotSummary };
let stopper = new AbortController();

const send = (message: FromWorker): void => postMessage(message);

async function read({ file, overrides, list }: Source): Promise<Reading> {
  let options: ReadOptions = {};
  try {
    const candidates = list.trim() === "" ? undefined : (await readContestList(list)).flatMap((one) => one.candidates);
    options = { ...toReadOptions({ ...overrides, matches: candidates && overrides.matches }), candidates };
    const { ballots, report } = await readBallots(file, options);
    askAboutDoubts(report.doubts, {});
    held = {
      ballots,
      summary: { ...summarizeBallots(ballots), ...(report.format === "pabulib" && { ignoresCosts: true }) },
    };
    return { summary: held.summary, report, rows: await firstRows(file, options) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const question = {
      file: 0,
      contest: null,
      message: error.message,
      details: error.details,
      help: readHelp(error) ?? {},
    };
    return { question, rows: await firstRows(file, options) };
  }
}

async function count(seats: number): Promise<void> {
  const { ballots, summary } = held;
  const contest = createContest(ballots, resolveRules(ballots.candidates, { seats }));
  const candidates = ballots.candidates.map((name) => ({ id: name, name }));
  const show = ({ winners, quality, status, ranking }: Solution, margins: Result["margins"]): void => {
    const record = { winnerSet: winners, q: describeQuality(quality).q };
    const view = { slug: "", state: "closed", fills: null, candidates, summary, rules: contest.rules, record } as const;
    const figures = { portrait: portrait(contest, winners), surprise: surprise(contest, winners), margins };
    send({
      result: {
        count: view,
        isProved: status === "optimal",
        ranking: ranking && nameRanking(ballots.candidates, ranking),
        ...figures,
      },
    });
  };
  stopper = new AbortController();
  const { best, margins } = await searchMargins(contest, {
    signal: stopper.signal,
    ranking: true,
    onProgress: ({ settledShare }) => send({ settledShare }),
    onWinners: (first) => show(first, null),
  });
  // After a stop, a loser's search may have found a better set than the one that was ranked.
  show({ ...best, ranking: best.ranking ?? (await rankSet(contest, best.winners, false)) }, margins);
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data === "stop") return stopper.abort();
  try {
    if ("seats" in data) return await count(data.seats);
    setCatalogueSource(() => data.messages);
    send({ reading: await read(data.source) });
  } catch (error) {
    send({ fault: isInputError(error) ? error.message : String(error) });
  }
});
