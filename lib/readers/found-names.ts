// Without a list, the candidates are the names that the file holds. These are the ones that cannot be taken on trust.
import { blankLevel, type Ballots } from "../ballots/ballots.ts";
import { quoted } from "../ballots/wording.ts";
import { ReadError } from "./read-error.ts";
import type { ReadOptions } from "./read-options.ts";
import type { ReadResult } from "./read-result.ts";
import { mayBeNobody } from "./table/headings.ts";
import { refuseDamagedNames } from "./text/encoding.ts";
import { t } from "../language/translate.ts";
import { shortList } from "../language/short-list.ts";

export async function checkFoundNames(result: ReadResult, options: ReadOptions): Promise<void> {
  const { ballots, report } = result;
  if (report.format === "published") return;
  refuseDamagedNames(ballots.candidates);
  await refuseLookAlikes(result, options);
  if (report.columns.some(({ role }) => role === "ticks" || role === "name")) await checkTypedNames(ballots);
}

function needsList(message: string): ReadError {
  return new ReadError(message, [], { option: "candidates" });
}

async function checkTypedNames(ballots: Ballots): Promise<void> {
  const names = ballots.candidates;
  const nobody = names.find(mayBeNobody);
  if (nobody !== undefined) throw needsList(t("reader.names.nobody", { name: quoted(nobody) }));
  const found = new Set(names);
  const joined = names.find((name) => name.split(/\s*[,;|\n]\s*/).some((part) => part !== name && found.has(part)));
  if (joined !== undefined) throw needsList(t("reader.names.joined", { name: quoted(joined) }));
  const { spellingTest } = await import("./spellings.ts");
  names.forEach((name, at) => {
    const isSpelling = spellingTest(name);
    const twin = names.find((other, before) => before < at && isSpelling(other) && !shareABallot(ballots, at, before));
    if (twin) throw needsList(t("reader.names.twins", { first: quoted(twin), name: quoted(name) }));
  });
}

function shareABallot({ levels, candidates, scale }: Ballots, first: number, second: number): boolean {
  const isVote = (at: number): boolean => levels[at] !== 0 && levels[at] !== blankLevel(scale);
  for (let at = 0; at < levels.length; at += candidates.length)
    if (isVote(at + first) && isVote(at + second)) return true;
  return false;
}

/** Two spellings of one name would split their votes, and two people of one look would mislead the public. */
async function refuseLookAlikes({ ballots, report }: ReadResult, options: ReadOptions): Promise<void> {
  const isAscii = (name: string): boolean => !/[^\0-\x7f]/.test(name);
  if (ballots.candidates.every(isAscii)) return;
  const { lookAlikes } = await import("../ballots/look-alikes.ts");
  const groups = lookAlikes(ballots.candidates).map((group) => group.map((index) => ballots.candidates[index]));
  const confirmed = report.columns.filter(({ position, letter, heading }) =>
    options.columns?.some(({ column }) => column === position || column === letter || column === heading),
  );
  const isConfirmed = (name: string): boolean => confirmed.some(({ heading }) => heading.includes(name));
  const alike = groups.find((names) => !names.every(isAscii) && !names.some(isConfirmed));
  if (!alike) return;
  const spelled = alike.map((name) => {
    const foreign = [...name].find(
      (character) => !isAscii(character) && !alike.every((each) => each.includes(character)),
    );
    const point = foreign?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return point ? t("reader.names.withCharacter", { name: quoted(name), character: `U+${point}` }) : quoted(name);
  });
  throw new ReadError(
    t("reader.names.lookAlike", { names: shortList(spelled.slice(0, -1)), last: spelled[spelled.length - 1] }),
    [],
    { option: "candidates", columns: report.columns },
  );
}
