import { beat, HEARTBEAT_SECONDS, retire } from "../lib/db/runners.ts";
import { findAnnouncement, type PublishedAnnouncement } from "../lib/elections/announcement.ts";
import { releaseThreads } from "../lib/elections/compute/in-threads.ts";
import { findPublished } from "../lib/elections/election.ts";
import { closeIfDue } from "../lib/elections/ledger/close.ts";
import { agenda, type Chore } from "../lib/elections/search/agenda.ts";
import { discardOvertakenSubtrees } from "../lib/elections/search/conclude.ts";
import { releaseSolver } from "../lib/elections/search/solver.ts";
import { overdueVotes, votesWithMail } from "../lib/vote/agenda.ts";
import { closeIfDue as closeVoteIfDue } from "../lib/vote/close.ts";
import { sendDueMail } from "../lib/vote/mail.ts";
import { repeat, startRunner, type Role } from "./runner.ts";
import { check } from "./tasks/check.ts";
import { search } from "./tasks/search.ts";
import { study } from "./tasks/study.ts";
import type { Task } from "./tasks/task.ts";

const TIDYING_SECONDS = 600;

const close: Task = ({ election }) => closeIfDue(election).then(() => true);

function onVotes(
  kind: string,
  due: () => Promise<string[]>,
  task: (of: PublishedAnnouncement) => Promise<boolean>,
): Role {
  return async () =>
    (await due()).map((slug) => ({
      name: `${kind} ${slug}`,
      async run() {
        const announcement = await findAnnouncement(slug);
        return announcement !== null && task(announcement);
      },
    }));
}

/** Each role has a runner of its own, so that a long check or study holds up nothing but its like. */
function rolesOf(threads: number): Role[] {
  const onElections =
    (kind: Chore["kind"], task: Task): Role =>
    async () =>
      (await agenda())
        .filter((chore) => chore.kind === kind)
        .map(({ slug, isShared }) => ({
          name: `${kind} ${slug}`,
          isShared,
          async run(runnerId) {
            const election = await findPublished(slug);
            // A demo may have been deleted since.
            return election !== null && task({ election, runnerId, threads });
          },
        }));
  return [
    onElections("close", close),
    onElections("search", search),
    onElections("check", check),
    onElections("long-check", check),
    onElections("study", study),
    onVotes("close-vote", overdueVotes, async (announcement) => (await closeVoteIfDue(announcement)).isClosed),
    onVotes("mail", votesWithMail, sendDueMail),
  ];
}

/** Works on every election of the database, beside any other workers. Returns the way to stop. */
export function runWorker(threads: number): () => Promise<void> {
  const stopping = new AbortController();
  const runners = rolesOf(threads).map((role) => startRunner(role, stopping.signal));
  const ids = runners.map(({ id }) => id);
  const loops = [
    ...runners.map(({ stopped }) => stopped),
    repeat("the heartbeat", stopping.signal, () => beat(ids).then(() => HEARTBEAT_SECONDS)),
    repeat("tidying", stopping.signal, () => discardOvertakenSubtrees().then(() => TIDYING_SECONDS)),
  ];
  return async () => {
    stopping.abort();
    await Promise.allSettled([...loops, releaseSolver(), releaseThreads()]);
    await retire(ids).catch(() => undefined);
  };
}
