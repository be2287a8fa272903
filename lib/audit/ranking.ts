// The ranking as it is signed: by index in the close entry, and by name in the certificate.
import * as z from "zod";
import { LIMITS } from "../ballots/limits.ts";
import { recordByName } from "../ballots/record-schema.ts";
import { nameRanking, type HeldTerm, type Ranking } from "../quality/ranking.ts";
import { candidatesField, textField } from "./fields.ts";
import { namesIn, type Manifest } from "./manifest.ts";

const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(LIMITS.candidates);
const names = z.array(textField);

export const rankingSchema = z.strictObject({
  order: candidatesField,
  successors: list(z.int().min(0).nullable()),
  tiedInOrder: list(candidatesField),
  tiedSets: list(z.strictObject({ out: candidatesField, in: candidatesField })),
  terms: list(z.strictObject({ label: textField, winners: candidatesField })).nullable(),
});

export const namedRankingSchema = z.strictObject({
  order: names.describe("The winners, first to last. The next is the one who adds most to the Q of those before."),
  successors: recordByName(textField, textField.nullable()).describe(
    "For each winner, who would come in if they alone left.",
  ),
  terms: z
    .array(z.strictObject({ label: textField, winners: names }))
    .nullable()
    .describe("Null if the rules set none."),
  decidedByLot: z.strictObject({
    seats: z.strictObject({ seated: names, passedOver: names }).nullable().describe("Who won and lost a seat by lot."),
    order: z.array(names).describe("Groups of winners who were level for a place."),
    terms: z.array(names).describe("Those groups whose members got different terms."),
  }),
});

export type SignedRanking = z.infer<typeof rankingSchema>;
export type CertifiedRanking = z.infer<typeof namedRankingSchema>;

/**
 * The winners take the terms along their order. After a vacancy, `before` has the terms as they were held: members keep
 * theirs, and newcomers take the leavers', and then any that stood empty.
 */
export function handOutTerms(
  { terms }: Manifest,
  order: readonly number[],
  before?: readonly HeldTerm[] | null,
): SignedRanking["terms"] {
  if (!terms) return null;
  const held = terms.map((_, term) => before?.at(term)?.winners ?? []);
  const places = (term: number, count: number): number[] => Array<number>(Math.max(0, count)).fill(term);
  const open = [
    ...held.flatMap((holders, term) => places(term, holders.filter((one) => !order.includes(one)).length)),
    ...terms.flatMap(({ seats }, term) => places(term, seats - held[term].length)),
  ];
  const termOf = order.map((winner) => {
    const kept = held.findIndex((holders) => holders.includes(winner));
    return kept >= 0 ? kept : open.shift();
  });
  return terms.map(({ label }, term) => ({ label, winners: order.filter((_, place) => termOf[place] === term) }));
}

export function certifyRanking(manifest: Manifest, ranking: Ranking & Pick<SignedRanking, "terms">): CertifiedRanking {
  const { decidedByLot, ...named } = nameRanking(manifest.candidates, ranking);
  const { terms, tiedInOrder } = ranking;
  const termOf = (winner: number): unknown => terms?.find(({ winners }) => winners.includes(winner));
  // Sitting members keep their terms, wherever the lot puts them.
  const groups = tiedInOrder.map((group) =>
    group.filter((one) => !manifest.vacancy || !manifest.require.includes(one)),
  );
  const split = groups.filter((group) => new Set(group.map(termOf)).size > 1);
  return {
    ...named,
    terms: terms && terms.map(({ label, winners }) => ({ label, winners: namesIn(manifest, winners) })),
    decidedByLot: { ...decidedByLot, terms: split.map((group) => namesIn(manifest, group)) },
  };
}
