// Holds what the pages and files say of one count, and of why it came out so, against enumeration.
import Papa from "papaparse";
import { expect } from "vitest";
import * as plain from "./enumeration.ts";
import { everyone, likes, namesOf, sum, votersWho, without } from "./enumeration.ts";
import { type Facts, inSentence, type Reader } from "./reader.ts";

type Saw = (situation: string) => void;

const numbersIn = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => Number(match[1]));
const between = (text: string, start: string, end: string) => text.slice(text.indexOf(start)).split(end)[0];
const says = (text: string, phrase: string, isTrue: boolean) =>
  expect(text.includes(phrase), `${phrase} in ${text}`).toBe(isTrue);
const voters = (number: number, kind = "") => `${number} ${kind}voter${number === 1 ? "" : "s"}`;

const bestWith = ({ sets }: Facts, one: number) => sets.find((set) => set.includes(one));
const losersOf = (facts: Facts) => without(everyone(facts.count), facts.record).filter((one) => bestWith(facts, one));
const bestWithoutQuota = ({ count }: Facts) => plain.allowedSets({ ...count, mostReds: null })[0];

function tiesOf(facts: Facts) {
  const sets = facts.isBeatable ? [] : losersOf(facts).map((one) => bestWith(facts, one));
  return sets.filter((set) => plain.lead(facts.count, set, facts.record) === 0);
}

function checkOddWin(page: string, { count, record, isBeatable }: Facts, saw: Saw) {
  const odd = isBeatable ? null : plain.oddWin(count, record);
  if (!odd) return expect(page).not.toMatch(/\|Why \w+ (won|is winning)/);
  const [winner, loser] = [odd.winner, odd.loser].map((one) => count.candidates[one]);
  const though = odd.reason === "blanks" ? ", though voters marked more points for" : " with fewer \\w+ than";
  expect(page).toMatch(new RegExp(`\\|Why ${winner} (won|is winning)${though} ${loser}\\|`));
  saw(`a win by ${odd.reason}`);
  says(page, "A quota decides it.", odd.reason === "quota");
  says(page, "The lot decides it.", odd.reason === "lot");
  if (odd.reason === "blanks") {
    expect(page).toContain(
      `are ${plain.points(count, odd.winner)} for ${winner} and ${plain.points(count, odd.loser)} for ${loser}.`,
    );
    const better = plain.beats({ ...count, blank: "lowest" }, odd.swapped, record) ? loser : winner;
    expect(page).toContain(`lowest score, ${better} would be the better choice`);
  }
  const more = plain.unserved(count, odd.swapped) - plain.unserved(count, record);
  const isByLiking = odd.reason === "proportionality" && more > 0;
  says(page, `with ${loser} in that seat, ${voters(more, "more ")} would have no winner they like`, isByLiking);
  if (isByLiking) {
    const [own, rival] = numbersIn(
      between(page, "with that seat empty", "Simply seating"),
      /\|(\d+) \(\d+%\)\|\d+ \(/g,
    );
    expect(own - rival).toBe(more);
    saw("a chart of the swap");
  }
}

function checkShares(page: string, { count, record }: Facts) {
  const rows = between(page, "Who like no other|", "A blank gives no share");
  const nobody = votersWho(count, (row) => record.every((one) => !row[one]));
  const shown = record.map((one) => {
    const [, number, percent, liked, alone] = new RegExp(
      `${count.candidates[one]}\\|(\\d+) \\((.+?)%\\)\\|(\\d+)\\|(\\d+)`,
    ).exec(rows);
    expect(Math.abs(Number(number) - plain.represented(count, record, one))).toBeLessThan(1);
    expect([liked, alone].map(Number)).toEqual([
      votersWho(count, (row) => likes(count, row, [one])),
      plain.unserved(count, without(record, [one])) - plain.unserved(count, record),
    ]);
    return { one, number: Number(number), percent };
  });
  expect(sum(shown.map(({ number }) => number)) + nobody).toBe(sum(count.counts));
  const rest = 100 - sum(shown.map(({ percent }) => Number(percent) || 0));
  expect(Math.abs(rest - (100 * nobody) / sum(count.counts))).toBeLessThan(1);
  return shown;
}

function checkResult(page: string, facts: Facts, saw: Saw) {
  const { count, record, isBeatable, isProved } = facts;
  const verdict = isBeatable ? "Yes" : isProved ? "No. It is proved best." : "No. Every rival is ruled out.";
  expect(page).toMatch(new RegExp(`(still be beaten|better set possible)\\?\\|${verdict}`));
  saw(verdict);
  checkOddWin(page, facts, saw);

  const ties = tiesOf(facts);
  says(page, "A tie, settled by lot", ties.length > 0);
  says(page, "this one represents the voters best", ties.length === 0 && !(isBeatable && facts.state === "open"));
  for (const set of ties) {
    const [coming, going] = [without(set, record), without(record, set)].map((part) =>
      inSentence(namesOf(count, part)),
    );
    expect(page).toContain(`|${coming} in place of ${going}|`);
  }

  const [top, none] = [plain.topTotals(count), plain.unserved(count, record)];
  const changed = without(top, record).length;
  expect(page).toContain(`highest totals would ${changed === 0 ? "give the same winners" : `change ${changed} seat`}`);
  const [served] = numbersIn(page, /(\d+)% of voters get someone/g);
  expect(Math.abs(100 - served - (100 * none) / sum(count.counts))).toBeLessThan(1);

  if (count.mostReds !== null) {
    const moved = without(bestWithoutQuota(facts), facts.sets[0]).length;
    expect(page).toContain(`The quotas change ${moved || "no"} seat`);
  }
  const closest = [...page.matchAll(/\|(\w+)needed (.+?) more supporters? to win/g)];
  expect(closest.length).toBe(isBeatable ? 0 : Math.min(3, losersOf(facts).length));
  for (const [, name, needed] of closest) {
    expect(needed).toBe(String(plain.supportersNeeded(count, record, count.candidates.indexOf(name))));
  }
  return served;
}

function checkCandidate(page: string, facts: Facts, one: number, saw: Saw) {
  const { count, record, isBeatable, later } = facts;
  const isTouchedLater = later.some(
    (next) => next.leaver === one || (next.state === "certified" && without(next.record, record).includes(one)),
  );
  if (isTouchedLater || count.exclude.includes(one)) return;
  const [isSeated, unbound] = [record.includes(one), bestWithoutQuota(facts)];
  const isByQuota = !isBeatable && isSeated !== unbound.includes(one);
  says(page, "The quotas keep them out", isByQuota && !isSeated);
  says(page, "They owe the seat to the quotas", isByQuota && isSeated);
  if (isByQuota) saw("a seat that a quota moved");
  says(page, "they have the seat by lot", isSeated && tiesOf(facts).some((set) => !set.includes(one)));
  const best = bestWith(facts, one);
  says(page, "Barred by quota", !best);
  if (isSeated || !best) return;

  const needed = plain.supportersNeeded(count, record, one);
  expect(page).toMatch(needed === 0 ? /(win|won)\? Yes\./ : /(win|won)\? No\./);
  says(
    page,
    `They needed ${needed} more supporter${needed === 1 ? "" : "s"} to ${isBeatable ? "beat" : "win"}`,
    needed > 0,
  );
  says(page, "but loses by lot", needed > 0 && plain.lead(count, best, record) === 0);
  if (needed > 0 && isBeatable) saw("a loser behind a beatable record");
}

/** Each table of a chart cuts a whole into parts. */
function checkPercentages(page: string) {
  const rows = page.match(/(?:\|\d+ \([<>]?\d+%\)){2,}/g) ?? [];
  for (const row of rows.filter((one) => /[1-9]/.test(one)))
    expect(sum(numbersIn(row.replace(">99", "100"), /\((\d+)%/g)), row).toBe(100);
  return rows;
}

export async function checkReasons(read: Reader, facts: Facts, saw: Saw) {
  const { slug, count, record, state, isBeatable, isProved } = facts;
  const csv = await read.raw(`/api/v1/elections/${slug}/results.csv`);
  const rows = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
  const [result, receipt] = [await read.page(`/e/${slug}`), await read.page(`/e/${slug}/submissions/1/receipt`)];
  if (state === "void") {
    const figures = { represents: "", supporters_needed_at_least: "", supporters_needed_at_most: "", proved_best: "" };
    for (const row of rows) expect(row).toMatchObject({ result: "election void", ...figures });
    expect(receipt).toContain("voided, so it seats nobody");
    expect(receipt + result).not.toMatch(/can win|Who won|is winning|get someone they like|Seated by/);
    return;
  }

  const shares = checkShares(result, facts);
  const served = checkResult(result, facts, saw);
  const why = await read.page(`/e/${slug}/why`);
  checkPercentages(result);
  expect(checkPercentages(why)[0]).toMatch(new RegExp(`^\\|${plain.unserved(count, record)} \\(${100 - served}%\\)`));

  const list = await read.page(`/e/${slug}/candidates`);
  for (const one of everyone(count)) {
    const page = await read.page(`/e/${slug}/candidates/c${one + 1}`);
    checkCandidate(page, facts, one, saw);
    expect(sum(numbersIn(page.split("Show as a table")[1], /\|\d+ \((\d+)%\)/g))).toBe(100);
    const share = shares.find((row) => row.one === one);
    if (share && facts.members.includes(one)) {
      for (const text of [page, list])
        expect(text).toContain(`They represent ${voters(share.number)} (${share.percent}%)`);
    }
    const needed = losersOf(facts).includes(one) ? plain.supportersNeeded(count, record, one) || "" : "";
    expect(rows[one]).toMatchObject({
      represents: String(share?.number ?? ""),
      liked_by: String(votersWho(count, (row) => likes(count, row, [one]))),
      ...{ supporters_needed_at_least: String(needed), supporters_needed_at_most: String(needed) },
    });
  }

  says(await read.page(`/e/${slug}/leaderboard`), "Room for a better set", isBeatable || isProved);
  if (!isBeatable && losersOf(facts).length > 0) {
    const needs = losersOf(facts).map((one) => [count.candidates[one], plain.supportersNeeded(count, record, one)]);
    const { runnerUp, supportersNeeded } = await read.api(`/elections/${slug}/margins`);
    expect([runnerUp.winners, supportersNeeded]).toEqual([namesOf(count, facts.sets[1]), Object.fromEntries(needs)]);
  }
}
