import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { nameKey } from "../../ballots/names.ts";
import { grouped, listed, quoted } from "../../ballots/wording.ts";
import { EACH_VALUE, type Quota, type QuotaOption, MOST_QUOTAS } from "./quota.ts";
import { quotaFlag } from "./wording.ts";

type Groups = ListedCandidate["groups"];

/** The members of each group, by column and then by value, in the order in which they first appear. */
function membersByGroup(groups: readonly Groups[]): Map<string, Map<string, number[]>> {
  const columns = new Map<string, Map<string, number[]>>();
  groups.forEach((own, candidate) => {
    for (const [column, value] of Object.entries(own ?? {})) {
      if (typeof value !== "string") {
        throw new InputError(`The ${quoted(column)} of candidate ${candidate + 1} must be text.`);
      }
      if (value === "") continue;
      const values = columns.get(column) ?? new Map<string, number[]>();
      const members = values.get(value) ?? [];
      members.push(candidate);
      columns.set(column, values.set(value, members));
    }
  });
  return columns;
}

function checkShape(option: QuotaOption): void {
  if (typeof option?.column !== "string" || typeof option.value !== "string") {
    throw new InputError("A quota needs a column and a value, both as text.");
  }
  const fault = (what: string): InputError => new InputError(`The quota ${quoted(quotaFlag(option))} ${what}.`);
  const { min, max } = option;
  const stranger = Object.keys(option).find((key) => !["column", "value", "min", "max"].includes(key));
  if (stranger !== undefined) throw fault(`has ${quoted(stranger)}, which is not one of column, value, min and max`);
  if (min === undefined && max === undefined) throw fault("sets no limit: give a least number, a most, or both");
  if ([min, max].some((end) => end !== undefined && !(Number.isInteger(end) && end >= 0 && end <= LIMITS.candidates))) {
    throw fault(`must have whole numbers from 0 to ${grouped(LIMITS.candidates)} as its limits`);
  }
  if (min !== undefined && max !== undefined && min > max) throw fault(`asks for at least ${min} but at most ${max}`);
}

/** Two spellings of one group would each get a quota of their own, and nobody would notice. */
function byKey(spellings: Iterable<string>, place: string): Map<string, string> {
  const known = new Map<string, string>();
  for (const spelling of spellings) {
    const other = known.get(nameKey(spelling));
    if (other !== undefined) {
      throw new InputError(
        `${place} has both ${quoted(other)} and ${quoted(spelling)}. Spell them alike, so that a quota counts them together.`,
      );
    }
    known.set(nameKey(spelling), spelling);
  }
  return known;
}

function choices(known: Map<string, string>): string {
  return listed([...known.values()].map((spelling) => quoted(spelling)));
}

/**
 * The quotas in the order given, each `*` spelt out in the order in which its values first appear. `groups` goes by
 * candidate. Case and spacing are forgiven. Whether any set can meet the quotas is for `resolveRules` to say.
 */
export function resolveQuotas(groups: readonly Groups[], options: readonly QuotaOption[]): Quota[] {
  if (options.length === 0) return [];
  const table = membersByGroup(groups);
  const columns = byKey(table.keys(), "The list of candidates");
  const valuesByColumn = new Map<string, Map<string, string>>();
  const quotas: Quota[] = [];
  for (const option of options) {
    checkShape(option);
    const start = `The quota ${quoted(quotaFlag(option))}`;
    const column = columns.get(nameKey(option.column));
    const members = column === undefined ? undefined : table.get(column);
    if (column === undefined || members === undefined) {
      const hint = columns.size > 0 ? `The columns are ${choices(columns)}.` : "It puts nobody in any group.";
      throw new InputError(`${start} needs a column ${quoted(option.column)} in the list of candidates. ${hint}`);
    }
    const values = valuesByColumn.get(column) ?? byKey(members.keys(), `The column ${quoted(column)}`);
    valuesByColumn.set(column, values);
    const each = option.value === EACH_VALUE;
    const named = values.get(nameKey(option.value));
    if (!each && named === undefined) {
      throw new InputError(
        `${start} is for nobody: no candidate's ${quoted(column)} is ${quoted(option.value)}. The values are ${choices(values)}.`,
      );
    }
    for (const [value, group] of members) {
      if (!each && value !== named) continue;
      quotas.push({ column, value, each, min: option.min ?? 0, max: option.max ?? null, members: group });
    }
    if (quotas.length > MOST_QUOTAS) {
      throw new InputError(`There are more than ${grouped(MOST_QUOTAS)} quotas, counting one for each group.`);
    }
  }
  return quotas;
}
