import { z } from "zod";
import { HELD_STATES } from "../../restoring/holds.ts";
import { UPLOAD_MIB } from "../../restoring/outcome.ts";
import { holdAnswer } from "../schemas.ts";
import type { Operation } from "./operation.ts";

const address = z.string().describe("Such as /e/council or /a/town.");
const held = holdAnswer.unwrap().extend({ address, title: z.string().nullable(), state: z.enum(HELD_STATES) });
const caughtUp = z.object({
  address,
  wasMissing: z.boolean().describe("It was published after the backup."),
  added: z.int().describe("How many events or amendments the site lacked."),
});

export const RESTORING: Operation[] = [
  {
    method: "get",
    under: "holds",
    path: "",
    id: "listHolds",
    summary: "List what of yours is on hold",
    description:
      "After a restore, the site signs nothing new about anything in the backup. Void or cancel it, or ask the site's operator to release it.",
    forCommission: true,
    answers: { 200: ["Those that cannot wait come first.", z.object({ holds: z.array(held) })] },
    refusals: [401],
  },
  {
    method: "post",
    under: "holds",
    path: "/catch-up",
    id: "catchUp",
    summary: "Bring a restored site up to date",
    description:
      "Adds what the site signed after its backup, or a whole election or announcement that it lacks. Whatever gains an event stays on hold, as an even newer file may exist.",
    forCommission: true,
    file: `An election's audit.zip or an announcement's signed copy, of at most ${UPLOAD_MIB} MiB.`,
    answers: { 200: ["What the file added.", caughtUp] },
    refusals: [401, 403, 409, 413, 422],
  },
];
