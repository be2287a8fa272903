import { z } from "zod";
import { catchUp } from "../../restoring/catch-up.ts";
import { HELD_STATES, listHolds } from "../../restoring/holds.ts";
import { UPLOAD_MIB } from "../../restoring/outcome.ts";
import { holdAnswer } from "../schemas.ts";
import { commissionRoute } from "./declare.ts";

const address = z.string().describe("Such as /e/council or /a/town.");
const held = holdAnswer.unwrap().extend({ address, title: z.string().nullable(), state: z.enum(HELD_STATES) });
const caughtUp = z.object({
  address,
  wasMissing: z.boolean().describe("It was published after the backup."),
  added: z.int().describe("How many events or amendments the site lacked."),
});

export const RESTORING = [
  commissionRoute("GET /holds", {
    id: "listHolds",
    summary: "List what of yours is on hold",
    description:
      "After a restore, the site signs nothing new about anything in the backup. Void or cancel it, or ask the site's operator to release it.",
    answers: { 200: ["Those that cannot wait come first.", z.object({ holds: z.array(held) })] },
    handle: async ({ commissionId }) => ({ holds: await listHolds(commissionId) }),
  }),
  commissionRoute("POST /holds/catch-up", {
    id: "catchUp",
    summary: "Bring a restored site up to date",
    description:
      "Adds what the site signed after its backup, or a whole election or announcement that it lacks. Whatever gains an event stays on hold, as an even newer file may exist.",
    file: `An election's audit.zip or an announcement's signed copy, of at most ${UPLOAD_MIB} MiB.`,
    answers: { 200: ["What the file added.", caughtUp] },
    mostBytes: UPLOAD_MIB * 1024 ** 2,
    handle: async ({ commissionId, bytes }) => catchUp(commissionId, await bytes()),
  }),
];
