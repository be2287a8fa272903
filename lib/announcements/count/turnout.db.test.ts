import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { ballotForm, formExport, inSeconds } from "../../../test/announcements.ts";
import { announce, verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { verifyAnnouncement } from "../../audit/run/verify.ts";
import { ensureDefaultCommission } from "../../commissions/default-commission.ts";
import { db } from "../../db/client.ts";
import { withReceivedForm } from "../../uploads/receive.ts";
import { withdrawCandidate } from "../amend.ts";
import { announcementBundle } from "../audit-file.ts";
import { publishPlan, receiveDraft } from "./single.ts";

useTestDatabase();

const THIRD_OF_100 = { eligible: 100, quorum: "1/3" };
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

async function sendDraft(settings, file, name = "made-up.csv") {
  const commissionId = await ensureDefaultCommission();
  const request = new Request("http://localhost/", { method: "POST", body: ballotForm({ [name]: file }) });
  const sent = { deadline: inSeconds(3600), ...settings };
  const id = await withReceivedForm(request, (form) => receiveDraft(commissionId, sent, form));
  return () => publishPlan(commissionId, id);
}

const single = (settings = {}) => ({
  slug: crypto.randomUUID(),
  title: "Made up",
  seats: 1,
  scale: "0..5",
  ...settings,
});
const FEW = "count,A,B,C\n6,5,1,0\n3,0,2,5\n";

test("blank and spoilt ballots count towards a quorum, which is met by exactly enough", async () => {
  const made = await announce([THIRD_OF_100]);
  const [{ slug }] = made.contests;
  await made.send({ "online.csv": `${formExport(made.contests, { voters: 31 })}blank@example.org,,,,,\n` });
  const [election] = await made.open({ spoilt: { [slug]: 2 } });
  const turnout = { eligible: 100, cast: 34, blank: 1, spoilt: 2 };
  expect(election.manifest).toMatchObject({ ...THIRD_OF_100, voters: 32, turnout });
  expect((await made.view()).contests[0]).toMatchObject({ state: "open", turnout });
  const { failures, checks } = await verifyElection(election);
  expect([failures, checks.find(({ id }) => id === "turnout").status]).toEqual([[], "passed"]);
});

test("a contest that is one ballot short ends inquorate, and its ballots are neither published nor kept", async () => {
  const made = await announce([THIRD_OF_100, { quorum: 33 }]);
  const [short, enough] = made.contests;
  await made.send({ "online.csv": formExport(made.contests, { voters: 33 }) });
  expect((await made.open()).map(({ slug }) => slug)).toEqual([enough.slug]);
  const turnout = { eligible: 100, cast: 33, spoilt: 0 };
  expect((await made.view()).contests[0]).toMatchObject({ state: "inquorate", turnout, winners: null, election: null });
  expect(await db().ballotSet.count({ where: { elections: { none: {} }, part: null } })).toBe(0);
  expect(await db().countUpload.count({ where: { announcementId: made.announcement.id } })).toBe(0);

  const report = await verifyAnnouncement(await buffer(await announcementBundle(made.announcement)));
  expect([report.ok, report.contests.map(({ state }) => state)]).toEqual([true, ["inquorate", "open"]]);

  await expect(made.send({ "more.csv": formExport([short], { seed: 9 }) })).rejects.toThrow(/No contest is left/);
  await expect(sendDraft({ announcement: made.slug, slug: short.slug }, formExport([short]))).rejects.toThrow(/quorum/);
  const withdrawal = { contest: short.slug, candidate: "Ann 1", reason: "Moved away." };
  await expect(withdrawCandidate(made.commissionId, made.slug, withdrawal)).rejects.toThrow(/quorum/);
});

test("more ballots than voters open nothing, whether they are in files or spoilt", async () => {
  const made = await announce([{ eligible: 40 }]);
  const [{ slug }] = made.contests;
  await made.send({ "online.csv": formExport(made.contests, { voters: 40 }) });
  await expect(made.open({ spoilt: { [slug]: 1 } })).rejects.toThrow("(cast: 41, may vote: 40)");
  await expect(made.open({ spoilt: { elsewhere: 1 } })).rejects.toThrow("no contest that awaits");
  expect((await made.open())[0].manifest.turnout.cast).toBe(40);
  await expect(sendDraft(single({ eligible: 8 }), FEW)).rejects.toThrow("(cast: 9, may vote: 8)");
});

test("an unannounced vote below its quorum is not published", async () => {
  await expect((await sendDraft(single({ quorum: 10 }), FEW))()).rejects.toThrow("(cast: 9, needed: 10)");
  const { manifest } = await (await sendDraft(single({ eligible: 40, quorum: "25%", spoilt: 1 }), FEW))();
  expect(manifest).toMatchObject({ quorum: "1/4", turnout: { eligible: 40, cast: 10, blank: 0, spoilt: 1 } });
});

test.each([
  [{ quorum: "1/3" }, /needs the number of those who may vote/],
  [{ eligible: 20, quorum: 21 }, /cannot be met/],
  [{ eligible: 20, quorum: "0.5" }, /a share such as/],
  [{ eligible: 20, quorum: "4/3" }, /a share such as/],
  [{ terms: [{ label: "Long", seats: 1 }] }, /cover every seat/],
  [{ terms: ["Long", "long"].map((label) => ({ label, seats: 1 })) }, /same label/],
])("%j cannot be announced", (settings, message) => expect(announce([settings])).rejects.toThrow(message));

test.each([{ quorum: 1 }, { eligible: 41 }, { terms: [{ label: "Long", seats: 2 }] }])(
  "ballots cannot bring %j to a contest that was announced otherwise",
  async (settings) => {
    const { slug, contests } = await announce([THIRD_OF_100]);
    const sending = sendDraft({ announcement: slug, slug: contests[0].slug, ...settings }, formExport(contests));
    await expect(sending).rejects.toThrow("differs from the announcement");
  },
);

test("a source is told by its format and size, and by its hash only if that cannot single out a voter", async () => {
  const made = await announce(1);
  const online = formExport(made.contests, { voters: 60 });
  const late = formExport(made.contests, { voters: 1, seed: 7 }).replace("voter0", "late");
  await made.send({ "online.csv": online });
  await made.send({ "Zoe Quill, by post.csv": late });
  const [{ manifest }] = await made.open();
  expect(manifest.inputs.sources).toEqual([
    { format: "csv", ballots: 60, sha256: sha256(online) },
    { format: "csv", ballots: 1, sha256: null },
  ]);
  expect(JSON.stringify(manifest)).not.toMatch(/Quill|online|example\.org/);
});

test.each([
  [{}, []],
  [{ columns: [{ column: "Write-in", role: "ignore" }] }, [{ code: "columns", count: 1 }]],
])(
  "with %j, votes for a name that was left out are told, and the name only if several gave it",
  async (options, answers) => {
    const writeIn = (voter) => (voter < 32 ? "Dana Reed" : voter === 32 ? "Signed: Zoe Quill" : "");
    const rows = Array.from({ length: 47 }, (_, voter) => [
      voter % 6,
      voter % 4,
      (voter * 3) % 5,
      voter % 2,
      writeIn(voter),
    ]);
    const file = ["A,B,C,Undervotes,Write-in", ...rows].join("\n");
    const { manifest } = await (await sendDraft(single(options), file))();
    const leftOut = [
      { name: "Dana Reed", ballots: 32 },
      { name: null, ballots: 1 },
    ];
    expect(manifest.inputs).toMatchObject({ leftOut, answers });
    expect(JSON.stringify(manifest)).not.toContain("Quill");
  },
);
