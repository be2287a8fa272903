import { z } from "zod";
import { envelopeReceiptSchema } from "../../audit/box/vote-receipt.ts";
import { VOTE_STATES } from "../../envelopes/voting.ts";
import { boxFile, publishedBox } from "../../vote/boxes.ts";
import { castEnvelopes, castSchema } from "../../vote/cast.ts";
import { demoCode } from "../../vote/demo-code.ts";
import { VOTE_LIMITS } from "../../vote/limits.ts";
import { openingsSchema, takeOpenings } from "../../vote/openings.ts";
import { codeSchema, voterStatus } from "../../vote/voter.ts";
import { download } from "../responses.ts";
import { Answer, commissionRoute, publicRoute } from "./declare.ts";

const ballotContest = z.object({
  slug: z.string(),
  title: z.string(),
  seats: z.int(),
  scale: z.object({ min: z.string(), max: z.string() }),
  blank: z.string(),
  candidates: z.array(z.string()),
  about: z.array(z.string().nullable()),
  groups: z.array(z.array(z.string())),
  withdrawn: z.array(z.int()),
});

const statusAnswer = z.object({
  state: z.enum(VOTE_STATES),
  voted: z.enum(["online", "paper"]).nullable(),
  castAt: z.string().nullable().describe("The site forgets it at the close."),
  contests: z.array(ballotContest),
});

const boxAnswer = z.object({
  contest: ballotContest,
  box: z.string().describe("The text of box.json."),
  trackers: z.string().nullable().describe("The text of trackers.csv, once the count is published."),
  election: z.string().nullable(),
  uncounted: z.enum(["unopposed", "inquorate", "cancelled"]).nullable(),
});

const receiptsAnswer = z.object({ receipts: z.array(envelopeReceiptSchema) });
const openedAnswer = z.object({ added: z.array(z.string()), confirmed: z.array(z.string()) });

export const VOTING = [
  publicRoute("POST /announcements/{slug}/voter", {
    id: "getVoterStatus",
    summary: "Get a code's contests, and whether it has voted",
    description: "It changes nothing. Only wrong codes are rate limited.",
    body: codeSchema,
    answers: { 200: ["The voter's standing.", statusAnswer] },
    refusals: [403, 429],
    handle: async ({ slug, json, client }) => voterStatus(slug, await json(), client),
  }),
  publicRoute("POST /announcements/{slug}/votes", {
    id: "castVote",
    summary: "Cast sealed envelopes",
    description: "Each replaces the voter's earlier one in its contest. docs/formats.md says how to seal them.",
    body: castSchema,
    mostBytes: VOTE_LIMITS.castBytes,
    answers: { 201: ["A receipt for each.", receiptsAnswer], 200: ["The site had them already.", receiptsAnswer] },
    refusals: [403, 409, 429],
    async handle({ slug, json, client }) {
      const { isNew, receipts } = await castEnvelopes(slug, await json(), client);
      return new Answer(isNew ? 201 : 200, { receipts });
    },
  }),
  publicRoute("POST /announcements/{slug}/demo-code", {
    id: "takeDemoCode",
    summary: "Get a code for a demo's vote",
    limit: "submit",
    answers: { 201: ["The code of a made-up voter.", codeSchema] },
    refusals: [403, 409],
    handle: async ({ slug }) => new Answer(201, { code: await demoCode(slug) }),
  }),
  publicRoute("GET /announcements/{slug}/boxes/{id}", {
    id: "getBox",
    summary: "Read a contest's signed box, and its trackers",
    description: "The id is the contest's slug. There is none before the close.",
    limit: "render",
    answers: { 200: ["The box.", boxAnswer] },
    refusals: [409],
    handle: ({ slug, id }) => publishedBox(slug, id),
  }),
  publicRoute("GET /announcements/{slug}/box.txt", {
    id: "getEnvelopes",
    summary: "Download the sealed envelopes",
    limit: "download",
    answers: {
      200: ["A line for each box, an empty line, and each box's envelopes in base64, one a line.", "text/plain"],
    },
    refusals: [409],
    handle: async ({ slug }) => download(await boxFile(slug), `${slug}-box.txt`, "text/plain"),
  }),
  commissionRoute("POST /announcements/{slug}/openings", {
    id: "addOpenings",
    summary: "Put what the envelopes held into the count",
    description: "Where a box has been opened before, the two are compared, and a difference is a 409.",
    body: openingsSchema,
    mostBytes: VOTE_LIMITS.openingBytes,
    answers: { 201: ["The contests, by slug.", openedAnswer], 200: ["Each repeats an earlier opening.", openedAnswer] },
    async handle({ commissionId, slug, json }) {
      const opened = await takeOpenings(commissionId, slug, await json());
      return new Answer(opened.added.length > 0 ? 201 : 200, opened);
    },
  }),
];
