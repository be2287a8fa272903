// The API's requests and answers. The OpenAPI document is made from these, and the answers are typed by them.
import { z } from "zod";
import { namedRankingSchema } from "../audit/ranking.ts";
import { inputsSchema, turnoutSchema } from "../audit/turnout.ts";
import { receiptSchema } from "../audit/receipt.ts";
import { quotaOptionsSchema } from "../quality/quotas/schema.ts";
import { planSettingsSchema, SOLVER_NAMES } from "../elections/settings.ts";
import { HOLD_CAUSES } from "../elections/ledger/holds.ts";
import { candidateNamesSchema } from "../elections/submissions/accept.ts";
import { BLANK_POLICIES, RULE_NAMES } from "../quality/rules.ts";

export const time = z.iso.datetime();
export const names = z.array(z.string());
const q = z.string().describe("Q as a decimal, to 40 significant digits.");
const qExact = z.string().nullable().describe('Q as "p/q" in lowest terms, or null where it is irrational.');
const upperBound = z.string().describe("A decimal that no set's Q exceeds.");
const status = z.enum(["optimal", "feasible"]).describe('"optimal" only when proved, the tie rule included.');
const candidate = z.object({ id: z.string(), name: z.string() });
export const listedCandidate = candidate.extend({
  groups: z.record(z.string(), z.string()).optional(),
  about: z.string().optional(),
});
export const listingFields = {
  description: z.string().nullable(),
  contact: z.string().nullable(),
  unlisted: z.boolean().describe("It is left off the front page."),
};
const namedSet = { winners: names.describe("Names, in the file's order."), winnerIds: names };
const scale = z.object({ min: z.string(), max: z.string(), steps: z.int() });

/** For a query's parameter. Zod's own words for one that is missing or mistyped speak of NaN. */
export function wholeNumberUpTo(most: number): z.ZodCoercedNumber {
  return z.coerce.number(`must be a whole number from 1 to ${most}`).int().min(1).max(most);
}

export const pagingSchema = z.object({
  page: wholeNumberUpTo(1e9).optional().describe("From 1."),
  pageSize: wholeNumberUpTo(1000).optional().describe("Default: 50."),
});
export const submissionQuerySchema = pagingSchema.extend({
  order: z.enum(["oldest", "newest"]).optional().describe("Which come first. Default: oldest."),
});
export const hidingSchema = z.strictObject({ nameHidden: z.boolean() });
export const partialSetSchema = z.strictObject({
  winners: candidateNamesSchema,
  pinned: candidateNamesSchema.optional().describe("Candidates whom no swap may take out."),
});

export const problemAnswer = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: names.optional().describe("Each further fault, such as every bad cell."),
  help: z.looseObject({}).optional().describe("For a file that needs a choice: the option, and its choices."),
});

export const submissionAnswer = z.object({
  id: z.string(),
  ...namedSet,
  q,
  qExact,
  satisfaction: z.number().describe("Per voter: 0 is no winner I like, 1 is one winner I gave top marks."),
  rank: z.int(),
  isRecord: z.boolean().describe("It holds the record now."),
  tookRecord: z.boolean().describe("It beat the record when it came in."),
  source: z.enum(["public", "solver", "publication"]),
  name: z.string().nullable(),
  nameHidden: z.boolean(),
  submittedAt: time,
});

export const acknowledgementAnswer = submissionAnswer.extend({ receipt: receiptSchema });

const paged = { page: z.int(), pageSize: z.int(), pages: z.int(), total: z.int() };
export const submissionsAnswer = z.object({ submissions: z.array(submissionAnswer), ...paged });
export const leaderboardAnswer = z.object({
  best: z.array(submissionAnswer).describe("Best first."),
  records: z.array(submissionAnswer).describe("The last 200 sets that took the record, oldest first."),
  ...paged,
});

export const standingAnswer = z.object({
  state: z.enum(["open", "closed", "certified", "void"]),
  revision: z.int().describe("Rises with every change."),
  now: time.describe("The database's clock, which decides."),
  deadline: time,
  submissionCount: z.int(),
  record: submissionAnswer,
  status,
  upperBound,
  search: z.object({
    phase: z.enum(["waiting", "searching", "checking", "proved", "stopped"]),
    stopCode: z.enum(["greedyOnly", "proofTooLarge", "proofRefused", "electionEnded"]).nullable(),
    stopReason: z.string().nullable().describe("The same as an English sentence."),
    subtreesDone: z.int(),
    subtreesOpen: z.int(),
    settledShare: z.number().describe("The share of all winner sets that the search has settled."),
  }),
});

export const holdAnswer = z
  .object({ cause: z.enum(HOLD_CAUSES), since: time })
  .nullable()
  .describe("While it is on hold, the site signs nothing new about it, and answers changes with 409.");

const { order, successors, decidedByLot } = namedRankingSchema.shape;
const ONCE_SETTLED = "Null until the record is proved best or the election closes.";

export const electionAnswer = z.object({
  slug: z.string(),
  title: z.string(),
  commission: z.string(),
  isDemo: z.boolean().describe("Its ballots and candidates are made up."),
  fingerprint: z.string().describe("The SHA-256 of the manifest."),
  ...standingAnswer.shape,
  timeZone: z.string(),
  publishedAt: time,
  candidates: z.array(listedCandidate),
  voters: z.int(),
  seats: z.int(),
  rule: z.enum(RULE_NAMES),
  delta: z.string(),
  weights: names.nullable(),
  scale,
  blank: z.enum(BLANK_POLICIES),
  require: names,
  exclude: names,
  quotas: quotaOptionsSchema,
  quotasRelaxed: z.boolean().describe("The first quotas could no longer be met after someone left."),
  lot: names,
  solver: z.enum(SOLVER_NAMES),
  lotSeed: z.string().nullable(),
  eligible: z.int().nullable().describe("How many may vote, by the rules or the roll."),
  quorum: z.union([z.int(), z.string()]).optional().describe("A number of ballots, or a share of the eligible."),
  turnout: turnoutSchema.nullable().describe("Cast are the counted ballots, blank ones among them, and the spoilt."),
  inputs: inputsSchema.nullable().describe("What went into the count. Like turnout, it is null before version 3."),
  signaturesRequired: z.int(),
  signatures: z.array(z.object({ name: z.string(), publicKey: z.string(), at: time })),
  deadlineMoves: z.array(
    z.object({
      at: time,
      from: time,
      to: time,
      reason: z.string(),
      outage: z.object({ from: time, to: time }).nullable().describe("Null if the commission moved it."),
    }),
  ),
  order: order.nullable().describe(`${order.description} ${ONCE_SETTLED}`),
  successors: successors.nullable().describe(`${successors.description}`),
  terms: z
    .array(z.object({ label: z.string(), seats: z.int(), winners: names.nullable() }))
    .nullable()
    .describe("Null if the rules set none. They are handed out along order."),
  decidedByLot: decidedByLot.nullable(),
  hold: holdAnswer,
  closedEarlyAt: time.nullable().describe("When the commission closed it, if that was before the deadline."),
  certifiedAt: time.nullable(),
  void: z.object({ at: time, reason: z.string(), replacement: z.string().nullable() }).nullable(),
  replaces: z.string().nullable(),
  ...listingFields,
  announcement: z
    .object({
      slug: z.string(),
      fingerprint: z.string(),
      contest: z.string(),
      publishedAt: time,
      votingOpens: time,
      countedEarly: z.boolean().describe("Its ballots were published before votingOpens."),
      withdrawals: z.array(
        z.object({ candidate: z.string(), at: time, reason: z.string(), votingHadOpened: z.boolean() }),
      ),
    })
    .nullable()
    .describe("Null if its rules were not announced here."),
  fills: z
    .object({ slug: z.string(), leaving: names, unavailable: names, reason: z.string() })
    .nullable()
    .describe("The election in whose result this one fills a vacancy."),
  vacancies: z
    .array(
      z.object({
        slug: z.string(),
        state: standingAnswer.shape.state,
        leaving: names,
        incoming: names,
        reason: z.string(),
      }),
    )
    .describe("The later elections for vacancies, oldest first."),
  sitting: names.nullable().describe("Who sits now. Null before the first certificate, and if this election is void."),
  warnings: names,
});

export const electionsAnswer = z.object({ elections: z.array(electionAnswer) });

export const draftAnswer = z.object({
  ...planSettingsSchema.shape,
  state: z.literal("draft"),
  fingerprint: z.null(),
  record: z.null().describe("A draft never shows winners."),
  candidates: z.array(listedCandidate),
  voters: z.int(),
  uniqueBallots: z.int().describe("Ballots whose pattern nobody else cast."),
  scale: scale.nullable().describe("Null while it holds no ballots."),
  report: z.unknown().describe("What was read: rows counted and skipped, columns dropped, the scale, the blanks."),
  warnings: names.describe("Read these first: publishing confirms them."),
});

const countRange = z.object({ atLeast: z.int(), atMost: z.int() });

export const marginsAnswer = z.object({
  record: z.string().describe("The id of the submission that they are measured from."),
  ...namedSet,
  q,
  qExact,
  status,
  runnerUp: z.object({ winners: names, q, qExact, status }).nullable().describe("Null if no other set is allowed."),
  supportersNeeded: z
    .record(z.string(), z.int().or(countRange))
    .describe(
      "By loser: the fewest extra ballots for them alone with which a set that holds them would beat the record. A range if it is not proved.",
    ),
  ballotsToChange: z
    .object({
      atLeast: z.int().describe("Changing or adding fewer ballots cannot change the winners."),
      enough: z.int().describe("Changing this many does."),
    })
    .nullable(),
  isThin: z.boolean().describe("So few ballots could change the winners that a recount is worth a thought."),
  holdsAverages: z.boolean().describe("Blanks are averaged, and the figures hold the averages as published."),
});

export const candidateBestAnswer = z.object({
  candidate,
  ...namedSet,
  q,
  qExact,
  status: status.describe('"optimal": proved best among the sets that hold this candidate.'),
  upperBound,
  isSearched: z.boolean().describe("Whether the worker has finished with this candidate."),
  versusRecord: z.enum(["is-record", "beats", "loses-by-lot", "short"]),
  shortfall: z.string().describe("The record's Q minus this set's."),
  supportersNeeded: countRange
    .nullable()
    .describe("Extra ballots for them alone with which a set that holds them would beat the record."),
  makeWay: z.array(candidate).describe("In the record, but not in this set."),
  comeIn: z.array(candidate),
  submissionId: z.string().nullable(),
});

export const scoreAnswer = z.looseObject({
  q,
  qExact,
  isFull: z.boolean(),
  isEstimated: z.boolean().describe("Whether the hints come from a sample of the ballots. Q never does."),
  hints: z
    .array(
      z.object({
        isChosen: z.boolean(),
        add: z.number().nullable(),
        remove: z.number().nullable(),
        swap: z.object({ with: z.int().describe("A place in candidates, from 0."), change: z.number() }).nullable(),
      }),
    )
    .describe("For each candidate, about how much each move would change Q."),
});

export const improvedAnswer = z.object({ ...namedSet, q, qExact });

export const sensitivityAnswer = z.object({
  withoutQuotas: z
    .object({
      winners: names,
      status: status.describe('"optimal": the best sets with and without the quotas are both proved.'),
      seated: names.describe("Who is in because of the quotas."),
      unseated: names,
      qLost: z.string(),
      shareLost: z.number().describe("The cost, as a share of the voters' satisfaction."),
      votersLost: z.number().describe("The cost, as voters who each lose their only top-marked winner."),
      votersWorseOff: z.int(),
      votersBetterOff: z.int(),
    })
    .nullable()
    .describe("What the quotas changed. Null if there are none, or until it is worked out."),
  variants: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      status: z.enum(["optimal", "feasible", "procedure", "pending"]),
      winners: names.nullable(),
      seated: names.nullable(),
      unseated: names.nullable(),
    }),
  ),
});
