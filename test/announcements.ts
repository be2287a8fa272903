// Made-up announcements, their ballot files, and a small client of their API.
import { randomUUID } from "node:crypto";
import writeExcelFile from "write-excel-file/node";
import { typingSheetHeader } from "../lib/readers/layouts/typing-sheet.ts";
import { ADMIN_TOKEN, seededRandom } from "./api.ts";

const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"];
const SLATES = ["Red", "Red", "Red", "Blue", "Blue", "Green", "Green", "Blue"];

export interface MadeUpContest {
  slug: string;
  title: string;
  candidates: { name: string; groups?: Record<string, string>; about?: string }[];
  [setting: string]: unknown;
}

export type BallotFiles = Record<string, string | Uint8Array>;

export const inSeconds = (seconds: number) => new Date(Date.now() + 1000 * seconds).toISOString();

/** District 1 has Ann 1, Bo 1 and so on, on three slates. Each of `contests` is laid over a district's settings. */
export function madeUpAnnouncement(
  contests: number | object[] = 2,
  { candidates = 5, ...settings }: { candidates?: number; [setting: string]: unknown } = {},
) {
  const slug = `made-up-${randomUUID().slice(0, 8)}`;
  const changes = typeof contests === "number" ? Array.from({ length: contests }, () => ({})) : contests;
  return {
    slug,
    title: "A made-up assembly",
    votingOpens: inSeconds(3600),
    contests: changes.map((change, at): MadeUpContest => ({
      slug: `${slug}-${at + 1}`,
      title: `District ${at + 1}`,
      seats: 2,
      scale: "0..5",
      blank: "lowest",
      candidates: NAMES.slice(0, candidates).map((name, place) => ({
        name: `${name} ${at + 1}`,
        groups: { Slate: SLATES[place] },
      })),
      ...change,
    })),
    ...settings,
  };
}

/** Scores from 0 to 5, by distance on a line. */
export function madeUpScores({ candidates }: MadeUpContest, voters: number, seed: number): number[][] {
  const random = seededRandom(seed);
  const places = candidates.map(() => random());
  return Array.from({ length: voters }, () => {
    const voter = random();
    return places.map((place) =>
      Math.max(0, Math.min(5, Math.round(5 - 8 * Math.abs(place - voter) + random() - 0.5))),
    );
  });
}

/** An online form's export, in which every voter scores every contest. */
export function formExport(contests: MadeUpContest[], { voters = 40, seed = 1 } = {}): string {
  const headings = contests.flatMap(({ title, candidates }) => candidates.map(({ name }) => `"${title} [${name}]"`));
  const scores = contests.map((contest, at) => madeUpScores(contest, voters, seed + 100 * at));
  const rows = Array.from({ length: voters }, (_, voter) => [
    `voter${voter}@example.org`,
    ...scores.flatMap((own) => own[voter]),
  ]);
  return [["Email Address", ...headings], ...rows].map((row) => `${row.join()}\n`).join("");
}

/** The spreadsheet for paper ballots, typed in. */
export function typedWorkbook(contests: MadeUpContest[], { voters = 10, seed = 2 } = {}): Promise<Uint8Array> {
  const sheets = contests.map((contest, at) => {
    const papers = madeUpScores(contest, voters, seed + 100 * at).map((scores, paper) => [paper + 1, ...scores]);
    return { sheet: `Sheet ${at + 1}`, data: [...typingSheetHeader(contest), ...papers] };
  });
  return writeExcelFile(sheets).toBuffer();
}

export function ballotForm(files: BallotFiles, fields: Record<string, unknown> = {}): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, JSON.stringify(value));
  for (const [name, content] of Object.entries(files)) {
    form.append("ballots", new Blob([typeof content === "string" ? content : new Uint8Array(content)]), name);
  }
  return form;
}

/** Paths are below /api/v1. Every request has the commission's token. */
export function commissionApi(url: string, token = ADMIN_TOKEN) {
  const send = (method: string, path: string, body?: object) =>
    fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}` },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
  const expectJson = async (method: string, path: string, body?: object) => {
    const response = await send(method, path, body);
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
  const post = (path: string, body?: object) => expectJson("POST", path, body);
  return {
    send,
    post,
    get: (path: string) => expectJson("GET", path),
    async announce(settings: { slug: string }) {
      await post("/announcements", settings);
      return post(`/announcements/${settings.slug}/publish`);
    },
  };
}
