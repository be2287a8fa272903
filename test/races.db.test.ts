// A request that another overtakes succeeds or is told of the conflict, and never sees half of the other's change.
import { expect, test } from "vitest";
import { cancelAnnouncement, withdrawCandidate } from "../lib/announcements/amend.ts";
import { readCount } from "../lib/announcements/count/review.ts";
import { createAnnouncementDraft } from "../lib/announcements/drafts.ts";
import { stageUpload } from "../lib/announcements/count/store.ts";
import { deletePlan } from "../lib/announcements/plans.ts";
import { publishAnnouncement } from "../lib/announcements/publish.ts";
import { ballotsFromScores } from "../lib/ballots/build.ts";
import { ensureDefaultCommission } from "../lib/commissions/default-commission.ts";
import { contestOf } from "../lib/elections/compute/in-threads.ts";
import { voidElection } from "../lib/elections/ledger/administration.ts";
import { submit } from "../lib/elections/submissions/accept.ts";
import { singleton } from "../lib/runtime/singleton.ts";
import { prepareBallots } from "../lib/uploads/prepare.ts";
import { formExport, madeUpAnnouncement } from "./announcements.ts";
import { announce, verifyElection } from "./counts.ts";
import { useTestDatabase } from "./database.ts";
import { combinations, draftElection, madeUpUpload, publish, updateDraft } from "./elections.ts";
import { overtakeAtEveryStep } from "./overtake.ts";

useTestDatabase();

const reason = "Made up.";

/** The different ways in which the slow one of `setUp`'s requests can end. */
async function endings(setUp, slow, rival, describeAnswer = () => "done") {
  const races = await overtakeAtEveryStep(async () => {
    const requests = await setUp();
    return { slow: requests[slow], rival: requests[rival] };
  });
  const failureOf = ({ reason }) => reason && (reason.kind ?? String(reason));
  expect(races.map((race) => failureOf(race.rival)).filter(Boolean)).toEqual([]);
  return [...new Set(races.map((race) => failureOf(race.slow) ?? describeAnswer(race.slow.value)))].sort();
}

async function aCount() {
  const { commissionId, slug, contests, send, open } = await announce(1);
  const sendFile = () => send({ "online.csv": formExport(contests) });
  await sendFile();
  return {
    open,
    resend: sendFile,
    review: () => readCount(commissionId, slug),
    withdraw: () => withdrawCandidate(commissionId, slug, { contest: contests[0].slug, candidate: "Ann 1", reason }),
    cancel: () => cancelAnnouncement(commissionId, slug, { reason }),
  };
}

test.each([
  ["open", ["conflict"]],
  ["cancel", ["conflict"]],
  ["resend", ["conflict", "done"]],
  ["withdraw", ["conflict", "done"]],
])("opening a count, overtaken by %s, ends as %j", async (rival, expected) => {
  expect(await endings(aCount, "open", rival)).toEqual(expected);
});

test.each(["open", "cancel"])("an upload, overtaken by %s, is refused", async (rival) => {
  expect(await endings(aCount, "resend", rival)).toEqual(["conflict"]);
});

test.each([
  ["open", ["[40]", "[]"]],
  ["resend", ["[40]"]],
])("the review of a count, overtaken by %s, shows it as before or as after", async (rival, expected) => {
  const votersShown = ({ contests }) => JSON.stringify(contests.map(({ voters }) => voters));
  expect(await endings(aCount, "review", rival, votersShown)).toEqual(expected);
});

async function aDraft() {
  const { commissionId, draft } = await draftElection({ ballots: "A,B,C,D\n1,2,4,4\n", scale: "0..4" });
  const others = prepareBallots(ballotsFromScores(["A", "B", "C", "D"], [[4, 3, 2, 1]], "0..4"));
  // As in another process, which has not seen these ballots yet.
  singleton("ballot-summaries").clear();
  return {
    publish: () => publish(commissionId, draft.id),
    update: () => updateDraft(commissionId, draft.id, { seats: 2 }),
    replace: () => stageUpload({ planId: draft.id }, madeUpUpload(others), { replace: true }),
    delete: () => deletePlan(commissionId, draft.id),
    review: () => readCount(commissionId, { plan: draft.id }),
  };
}

test.each([
  ["publish", "publish", ["conflict", "not-found"]],
  ["publish", "replace", ["conflict", "done"]],
  ["publish", "update", ["conflict", "done"]],
  ["publish", "delete", ["conflict", "not-found"]],
  ["replace", "publish", ["conflict"]],
  ["review", "replace", ["done"]],
  ["review", "delete", ["done", "not-found"]],
])("%s of a draft, overtaken by %s, ends as %j", async (slow, rival, expected) => {
  expect(await endings(aDraft, slow, rival)).toEqual(expected);
});

test("an announcement that is published twice at once is published once", async () => {
  const anAnnouncement = async () => {
    const commissionId = await ensureDefaultCommission();
    const { settings } = await createAnnouncementDraft(commissionId, madeUpAnnouncement(1));
    return { publish: () => publishAnnouncement(commissionId, settings.slug) };
  };
  expect(await endings(anAnnouncement, "publish", "publish")).toEqual(["conflict"]);
});

async function anElection() {
  const { commissionId, slug, count } = await announce(1);
  const [election] = await count();
  // Both requests would share one load of the ballots, so holding it would hold the rival too.
  await contestOf(election);
  const ids = election.candidates.map(({ id }) => id);
  return {
    audit: () => verifyElection(election),
    submit: () =>
      Promise.all(
        [...combinations(ids, 2)].map((winners) => submit(election.slug, { winners, name: "Made up" }, "test")),
      ),
    async cancel() {
      await voidElection(commissionId, election.slug, { reason });
      await cancelAnnouncement(commissionId, slug, { reason });
    },
  };
}

test.each(["submit", "cancel"])("an audit bundle, overtaken by %s, verifies", async (rival) => {
  expect(await endings(anElection, "audit", rival, ({ failures }) => JSON.stringify(failures))).toEqual(["[]"]);
});
