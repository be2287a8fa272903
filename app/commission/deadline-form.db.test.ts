import { expect, test, vi } from "vitest";
import type { FormAction } from "@/components/commission/form-state.ts";
import { formatTime } from "@/components/ui/format-time.ts";
import { ensureDefaultCommission } from "@/lib/commissions/default-commission.ts";
import { getElection } from "@/lib/elections/views/election-view.ts";
import { readCount } from "@/lib/announcements/count/review.ts";
import { useTestDatabase } from "@/test/database.ts";
import { draftElection, passDeadline, publishElection } from "@/test/elections.ts";
import { openCountAction } from "./count/actions.ts";
import { extendAction, fillVacancyAction } from "./elections/actions.ts";

vi.mock("next/headers", () => ({ headers: async () => new Headers() }));
vi.mock("@/lib/commissions/authorize.ts", () => ({
  requireMember: async () => ({ commissionId: await ensureDefaultCommission() }),
}));
// As if the time passed between the form's own check and the change.
vi.mock("./deadline-form.ts", async (importOriginal) => {
  const justPassed = async () => "2020-01-01T11:00:00.000Z";
  return { ...(await importOriginal<object>()), futureTimeOrQuestion: justPassed, deadlineOrQuestion: justPassed };
});

useTestDatabase();

async function expectRefusalInParisTime(action: FormAction, fields: Record<string, string>) {
  const form = new FormData();
  for (const [name, value] of Object.entries({
    ...fields,
    date: "2020-01-01",
    time: "12:00",
    timeZone: "Europe/Paris",
  }))
    form.set(name, value);
  const { errors } = await action({ errors: [] }, form);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("12:00 (Paris time), is in the past")]);
}

test("a vacancy's refusal gives times in the clerk's zone", async () => {
  const election = await publishElection({ closesIn: 3 });
  await passDeadline(election);
  const { slug, record } = (await getElection(election.slug))!;
  await expectRefusalInParisTime(fillVacancyAction, { slug, leaving: record.winners[0], reason: "Moved away" });
});

test("so does that of a count", async () => {
  const { commissionId, draft } = await draftElection();
  const { version } = await readCount(commissionId, { plan: draft.id });
  await expectRefusalInParisTime(openCountAction, { plan: draft.id, version, fewBallots: "on" });
});

test("and that of an extension which comes too late", async () => {
  const election = await publishElection({ closesIn: 3, timeZone: "Europe/Paris" });
  await passDeadline(election);
  const form = new FormData();
  const fields = {
    slug: election.slug,
    reason: "A storm",
    date: "2020-01-01",
    time: "12:00",
    timeZone: "Europe/Paris",
  };
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  const { errors } = await extendAction({ errors: [] }, form);
  expect(errors[0].message).toContain(formatTime(election.manifest.deadline, "Europe/Paris"));
});
