import { ANNOUNCEMENTS } from "./announcements.ts";
import { AUDIT } from "./audit.ts";
import { COMMISSIONS } from "./commissions.ts";
import { COUNTING } from "./counting.ts";
import type { ApiRoute } from "./declare.ts";
import { DRAFTS } from "./drafts.ts";
import { ELECTIONS } from "./elections.ts";
import { RESTORING } from "./restoring.ts";
import { ROLL } from "./roll.ts";
import { SUBMISSIONS } from "./submissions.ts";
import { VOTING } from "./voting.ts";

/** Every route of the API, under its heading in the reference. */
export const API: Record<string, readonly ApiRoute[]> = {
  Elections: ELECTIONS,
  Submissions: SUBMISSIONS,
  Audit: AUDIT,
  Announcements: ANNOUNCEMENTS,
  "The roll": ROLL,
  Voting: VOTING,
  Counting: COUNTING,
  Commissions: [...DRAFTS, ...COMMISSIONS],
  Restoring: RESTORING,
};
