import { openCount, openCountSchema } from "../../announcements/count/open.ts";
import { receiveCount } from "../../announcements/count/receive.ts";
import { readCount } from "../../announcements/count/review.ts";
import { removeUpload } from "../../announcements/count/counting.ts";
import * as schemas from "../schemas-announcements.ts";
import { administer } from "./announcements.ts";
import { commissionRoute } from "./declare.ts";

const theCount = {
  200: ["Each contest's ballots from each file, and the open questions.", schemas.countAnswer],
} as const;

export const COUNTING = [
  commissionRoute("POST /announcements/{slug}/count", {
    id: "addToCount",
    summary: "Match ballot files to all the contests",
    description:
      "Files add up over several uploads. An upload that is sent again under the same file names replaces itself. Only anonymous scores are kept, and any open question, which may quote cells.",
    query: schemas.countQuerySchema,
    upload: schemas.countFormFields,
    answers: theCount,
    async handle({ commissionId, slug, query, request }) {
      const replace = query().replace === "true";
      await receiveCount(commissionId, slug, request(), { replace });
      return schemas.countAnswer.parse(await readCount(commissionId, slug));
    },
  }),
  commissionRoute("GET /announcements/{slug}/count", {
    id: "getCount",
    summary: "Review the count",
    answers: theCount,
    handle: async ({ commissionId, slug }) => schemas.countAnswer.parse(await readCount(commissionId, slug)),
  }),
  commissionRoute("DELETE /announcements/{slug}/count/uploads/{id}", {
    id: "removeUpload",
    summary: "Remove one upload from the count",
    answers: { 204: ["Removed, with its ballots."] },
    handle: async ({ commissionId, slug, id }) => void (await removeUpload(commissionId, slug, id)),
  }),
  commissionRoute("DELETE /announcements/{slug}/count", {
    id: "clearCount",
    summary: "Remove every upload from the count",
    answers: { 204: ["Removed, with their ballots."] },
    handle: async ({ commissionId, slug }) => void (await removeUpload(commissionId, slug)),
  }),
  commissionRoute("POST /announcements/{slug}/count/open", {
    id: "openCount",
    summary: "Open all the contests under one deadline",
    description:
      "Either all open or none does, so after a failure send it again. A contest whose election is void is counted again under a new slug. One that is below its quorum ends as inquorate, for good, so send every file first. So do the contests of a vote on this site, once none that is left has a ballot.",
    ...administer(openCountSchema, openCount),
  }),
];
