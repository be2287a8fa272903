import { nameKey } from "../../ballots/names.ts";
import { leftOutAs, type LeftOut } from "../read-report.ts";
import { holdsVotes, identifies } from "./column-profile.ts";
import { type Column } from "./columns.ts";
import { isWriteIn } from "./headings.ts";

function leftOutIn({ name, reason, profile }: Column): LeftOut[] {
  // Such a column is dropped like a write-in's, but holds no votes.
  if (/^(over|under)\W?votes?$/i.test(name)) return [];
  const { numbers, marks, refusals, texts } = profile;
  const votes = numbers.filter((number) => number > 0).length + marks - refusals;
  if (reason !== "writeIn" && !isWriteIn(name)) {
    return holdsVotes(profile) && (marks > 0 || !identifies(profile, numbers.length)) ? leftOutAs(name, votes) : [];
  }
  const typed = new Map<string, [string, number]>();
  for (const text of texts.toSorted()) typed.set(nameKey(text), [text, (typed.get(nameKey(text))?.[1] ?? 0) + 1]);
  return [...leftOutAs(null, votes), ...[...typed.values()].flatMap(([text, count]) => leftOutAs(text, count))];
}

/** The votes in a race's columns that are not counted. They are taken from the sample, which is all of a small table. */
export function leftOutOfColumns(columns: readonly Column[], race: string | undefined): LeftOut[] {
  const reasons: Column["reason"][] = ["unlisted", "asked", "writeIn"];
  return columns
    .filter((column) => column.role === "ignore" && reasons.includes(column.reason) && (column.race ?? race) === race)
    .flatMap(leftOutIn);
}
