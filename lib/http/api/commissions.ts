import type { z } from "zod";
import { requireOwnElection } from "../../elections/election.ts";
import {
  addSignature,
  extendDeadline,
  extensionSchema,
  nameReplacement,
  replacementSchema,
  signatureSchema,
  voidElection,
  voidingSchema,
} from "../../elections/ledger/administration.ts";
import { closeEarly } from "../../elections/ledger/close.ts";
import { setNameHidden } from "../../elections/ledger/display-names.ts";
import { listingChangeSchema, updateListing } from "../../elections/listing.ts";
import { fillVacancy, vacancySchema } from "../../elections/vacancies/fill.ts";
import { viewOf } from "../../elections/views/election-view.ts";
import { presentElection } from "../present.ts";
import * as schemas from "../schemas.ts";
import { Answer, commissionRoute, type Handling } from "./declare.ts";

/** A change to a commission's own published election, which it gets back as it then stands. */
function administer<Body>(
  schema: z.ZodType<Body>,
  change: (commissionId: string, slug: string, input: Body) => Promise<unknown>,
): Handling<Body> {
  return {
    body: schema,
    answers: { 200: ["The election as it now stands.", schemas.electionAnswer] },
    async handle({ commissionId, slug, body }) {
      const election = await requireOwnElection(commissionId, slug);
      await change(commissionId, slug, await body());
      return presentElection(await viewOf(election));
    },
  };
}

export const COMMISSIONS = [
  commissionRoute("POST /elections/{slug}/extend", {
    id: "extend",
    summary: "Move the deadline later",
    ...administer(extensionSchema, extendDeadline),
  }),
  commissionRoute("POST /elections/{slug}/close", {
    id: "close",
    summary: "Close an election before its deadline",
    description:
      "The answer is 409 unless it is open, its record is proved best, and it has format version 3 or later.",
    answers: { 200: ["The election as it now stands.", schemas.electionAnswer] },
    refusals: [409],
    async handle({ commissionId, slug }) {
      await closeEarly(commissionId, slug);
      return presentElection(await viewOf(await requireOwnElection(commissionId, slug)));
    },
  }),
  commissionRoute("POST /elections/{slug}/void", {
    id: "void",
    summary: "Void an election",
    description: "This works while it is on hold too.",
    ...administer(voidingSchema, voidElection),
  }),
  commissionRoute("POST /elections/{slug}/replacement", {
    id: "nameReplacement",
    summary: "Link a void election to its replacement",
    ...administer(replacementSchema, nameReplacement),
  }),
  commissionRoute("POST /elections/{slug}/vacancies", {
    id: "fillVacancy",
    summary: "Fill a vacancy",
    description:
      "Opens a linked election on the same ballots, which requires the sitting members and excludes those who leave or are unavailable. Quotas that can no longer be met are relaxed. Start from the latest certified election of the chain. Its certificate stays valid.",
    body: vacancySchema,
    answers: { 201: ["The new election.", schemas.electionAnswer] },
    async handle({ commissionId, slug, body }) {
      await requireOwnElection(commissionId, slug);
      const election = await fillVacancy(commissionId, slug, await body());
      return new Answer(201, presentElection(await viewOf(election)), `/api/v1/elections/${election.slug}`);
    },
  }),
  commissionRoute("PATCH /elections/{slug}", {
    id: "describeElection",
    summary: "Correct an election's description, contact or listing",
    ...administer(listingChangeSchema, updateListing),
  }),
  commissionRoute("POST /elections/{slug}/signatures", {
    id: "sign",
    summary: "Add a commissioner's signature to the result",
    description: "winnerset sign verifies the election, signs it and sends this.",
    ...administer(signatureSchema, addSignature),
  }),
  commissionRoute("PATCH /elections/{slug}/submissions/{id}", {
    id: "hideName",
    summary: "Hide or show a display name",
    body: schemas.hidingSchema,
    answers: { 204: ["Done. The set and the log are untouched."] },
    async handle({ commissionId, slug, id, body }) {
      await setNameHidden(commissionId, slug, id, (await body()).nameHidden);
    },
  }),
];
