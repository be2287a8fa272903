import type { AnnouncementAddress } from "@/lib/envelopes/ask-site.ts";
import type { VoteKeys, VoteState } from "@/lib/envelopes/voting.ts";

/** What the page knows of the vote before anyone gives a code. */
export interface VotingPlace extends AnnouncementAddress, VoteKeys {
  readonly state: VoteState;
  /** As the server words them, since it has the newest rules for time zones. */
  readonly opens: string;
  readonly closes: string;
  readonly isDemo: boolean;
}
