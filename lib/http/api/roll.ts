import { z } from "zod";
import { checkIn, checkInSchema } from "../../vote/check-in.ts";
import { handOutCodes, handOutSchema, replaceCode, replacementSchema, sendReminders } from "../../vote/codes.ts";
import { extendVote, voteExtensionSchema } from "../../vote/extend.ts";
import { VOTE_LIMITS } from "../../vote/limits.ts";
import { QUERY_KINDS } from "../../vote/roll-queries.ts";
import { addVoters, checkRoll, deleteRoll, removeVoters, rollSchema } from "../../vote/roll.ts";
import { listedVoterSchema, listRoll, rollQuerySchema } from "../../vote/turnout.ts";
import { administer } from "./announcements.ts";
import { Answer, commissionRoute } from "./declare.ts";

const withCode = z.object({
  id: z.string(),
  name: z.string(),
  code: z.string().optional().describe("Shown this once. Absent where the site mails it."),
});
const withCodes = z.object({ voters: z.array(withCode) });
const queriesAnswer = z.object({
  queries: z.array(z.object({ kind: z.enum(QUERY_KINDS), voter: z.int(), message: z.string() })),
});

export const ROLL = [
  commissionRoute("POST /announcements/{slug}/roll", {
    id: "addVoters",
    summary: "Add voters to the roll",
    description: "Where the site has a mail server, it mails the code of each voter who has an address.",
    body: rollSchema,
    mostBytes: VOTE_LIMITS.rollBytes,
    answers: { 201: ["Those who were added, in order.", withCodes] },
    handle: async ({ commissionId, slug, json }) =>
      new Answer(201, { voters: await addVoters(commissionId, slug, await json()) }),
  }),
  commissionRoute("POST /announcements/{slug}/roll/check", {
    id: "checkRoll",
    summary: "List the repeats and bad addresses among voters to add",
    body: rollSchema,
    mostBytes: VOTE_LIMITS.rollBytes,
    answers: { 200: ["Nothing was changed.", queriesAnswer] },
    handle: async ({ commissionId, slug, json }) => ({ queries: await checkRoll(commissionId, slug, await json()) }),
  }),
  commissionRoute("GET /announcements/{slug}/roll", {
    id: "listRoll",
    summary: "List the voters, and who has voted",
    query: rollQuerySchema,
    answers: {
      200: ["In the order in which they were added.", z.object({ voters: z.array(listedVoterSchema), total: z.int() })],
    },
    handle: ({ commissionId, slug, query }) => listRoll(commissionId, slug, query()),
  }),
  commissionRoute("DELETE /announcements/{slug}/roll", {
    id: "deleteRoll",
    summary: "Delete the roll, before voting opens or after certifying",
    answers: { 204: ["It is gone."] },
    handle: ({ commissionId, slug }) => deleteRoll(commissionId, slug),
  }),
  commissionRoute("POST /announcements/{slug}/roll/codes", {
    id: "handOutCodes",
    summary: "Give a code to each voter who has none",
    body: handOutSchema,
    answers: { 200: ["Those who got one.", withCodes] },
    handle: async ({ commissionId, slug, json }) => ({ voters: await handOutCodes(commissionId, slug, await json()) }),
  }),
  commissionRoute("POST /announcements/{slug}/roll/reminders", {
    id: "sendReminders",
    summary: "Mail a reminder to those who have not voted",
    answers: { 200: ["The mails are in the queue.", z.object({ reminded: z.int() })] },
    handle: async ({ commissionId, slug }) => ({ reminded: await sendReminders(commissionId, slug) }),
  }),
  commissionRoute("DELETE /announcements/{slug}/voters/{id}", {
    id: "removeVoter",
    summary: "Remove a voter, before voting opens",
    answers: { 204: ["They are off the roll."] },
    handle: ({ commissionId, slug, id }) => removeVoters(commissionId, slug, id),
  }),
  commissionRoute("POST /announcements/{slug}/voters/{id}/code", {
    id: "replaceCode",
    summary: "Replace a voter's code",
    description: "A ballot that the old code cast stands until the new one replaces it.",
    body: replacementSchema,
    answers: { 200: ["The voter.", withCode] },
    handle: async ({ commissionId, slug, id, json }) => replaceCode(commissionId, slug, id, await json()),
  }),
  commissionRoute("POST /announcements/{slug}/voters/{id}/check-in", {
    id: "checkIn",
    summary: "Check a voter in for a paper ballot",
    description: "Their code then casts nothing. It is refused if they have voted online.",
    body: checkInSchema,
    answers: { 204: ["Done."] },
    handle: async ({ commissionId, slug, id, json }) => checkIn(commissionId, slug, id, await json()),
  }),
  commissionRoute("POST /announcements/{slug}/extension", {
    id: "extendVote",
    summary: "Move the close of voting later, in public",
    ...administer(voteExtensionSchema, extendVote),
  }),
];
