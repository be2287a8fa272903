// What a clerk must answer before voters join the roll. A repeat could give someone two votes, and a bad address none.
import { z } from "zod";
import { nameKey } from "../ballots/names.ts";
import { quoted } from "../ballots/wording.ts";

export const QUERY_KINDS = ["sameVoter", "sameAddress", "sameName", "badAddress"] as const;
export type QueryKind = (typeof QUERY_KINDS)[number];

export interface Person {
  readonly name: string;
  readonly email?: string | null;
}

export interface RollQuery {
  readonly kind: QueryKind;
  /** A place in the list that was sent. */
  readonly voter: number;
  readonly message: string;
}

const ADDRESS = /^(?!\.|.*\.[.@])[^\s@<>()[\]\\,;:"]{1,64}@([\p{L}\p{N}][\p{L}\p{N}-]*\.)+\p{L}[\p{L}\p{N}-]+$/u;

export const addressSchema = z.string().trim().max(254).regex(ADDRESS, "must be an address such as name@example.org");
export const isAddress = (text: string): boolean => ADDRESS.test(text);

const addressKey = ({ email }: Person): string => email?.toLowerCase() ?? "";
const described = ({ name, email }: Person): string => quoted(name) + (email ? ` (${quoted(email)})` : "");

/** A voter can raise two: one as a repeat, and one for their address. */
export function rollQueries(voters: readonly Person[], onRoll: readonly Person[]): RollQuery[] {
  const [byBoth, byName, byAddress] = [0, 1, 2].map(() => new Map<string, Person>());
  const known = new Set(onRoll);
  const queries: RollQuery[] = [];
  [...onRoll, ...voters].forEach((person, place) => {
    const [name, address, voter] = [nameKey(person.name), addressKey(person), place - onRoll.length];
    const repeats: [QueryKind, string, Person | undefined][] = [
      [
        "sameVoter",
        "repeats",
        byBoth.get(`${name} ${address}`) ?? (address ? byBoth.get(`${name} `) : byName.get(name)),
      ],
      ["sameAddress", "has the address of", byAddress.get(address)],
      ["sameName", "has the name of", byName.get(name)],
    ];
    const [kind, verb, other] = repeats.find(([, , earlier]) => earlier) ?? [];
    if (voter >= 0 && kind && other) {
      const where = known.has(other) ? "who is on the roll already" : "who is listed before";
      queries.push({ kind, voter, message: `${described(person)} ${verb} ${described(other)}, ${where}.` });
    }
    if (voter >= 0 && address && !isAddress(address)) {
      queries.push({
        kind: "badAddress",
        voter,
        message: `${described(person)} has an address that mail cannot reach.`,
      });
    }
    byBoth.set(`${name} ${address}`, person);
    byName.set(name, person);
    if (address) byAddress.set(address, person);
  });
  return queries;
}
