import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { ballotForm, formExport, inSeconds, madeUpScores, typedWorkbook } from "../../../test/announcements.ts";
import { announce, verifyElection } from "../../../test/counts.ts";
import { useTestDatabase } from "../../../test/database.ts";
import { db } from "../../db/client.ts";
import { pool } from "../../db/pool.ts";
import { voidElection } from "../../elections/ledger/administration.ts";
import { listElections, viewOf } from "../../elections/views/election-view.ts";
import { withReceivedForm } from "../../uploads/receive.ts";
import { withdrawCandidate } from "../amend.ts";
import { typingWorkbook } from "../typing-workbook.ts";
import { receiveDraft } from "./single.ts";
import { readCount } from "./review.ts";
import { removeUpload } from "./counting.ts";
import { publish } from "../../../test/elections.ts";

useTestDatabase();

const totalsOf = async (election) => (await viewOf(election)).summary.perCandidate.map(({ total }) => total);
const storedCount = async (slug) =>
  JSON.stringify(await db().countUpload.findMany({ where: { announcement: { slug } } }));
const unusedBallotSets = () => db().ballotSet.count({ where: { elections: { none: {} }, part: null } });

test("files that come one after another add up, and one step opens every contest", async () => {
  const made = await announce([{}, { quotas: [{ column: "Slate", value: "*", max: 1 }] }, { seats: 5 }]);
  const opposed = made.contests.slice(0, 2);
  await made.send({ "online.csv": formExport(opposed, { voters: 40, seed: 1 }) });
  const count = await made.send({ "paper.xlsx": await typedWorkbook(opposed, { voters: 10, seed: 2 }) });
  const fromFiles = [
    { name: "online.csv", voters: 40 },
    { name: "paper.xlsx", voters: 10 },
  ];
  expect(count.contests).toMatchObject(opposed.map(({ slug }) => ({ slug, voters: 50, fromFiles, questions: 0 })));
  expect(JSON.stringify(await db().countUpload.findMany({ include: { parts: true } }))).not.toContain("example.org");

  const elections = await made.open({ version: count.version });
  expect(elections.map(({ slug }) => slug)).toEqual(opposed.map(({ slug }) => slug));
  expect(new Set(elections.map(({ manifest }) => manifest.deadline)).size).toBe(1);
  const rows = [...madeUpScores(opposed[0], 40, 1), ...madeUpScores(opposed[0], 10, 2)];
  expect(await totalsOf(elections[0])).toEqual(rows[0].map((_, at) => rows.reduce((sum, row) => sum + row[at], 0)));
  for (const election of elections) expect((await verifyElection(election)).failures).toEqual([]);

  expect((await made.view()).contests.map(({ state }) => state)).toEqual(["open", "open", "unopposed"]);
  expect([await db().countUpload.count(), await unusedBallotSets()]).toEqual([0, 0]);
  expect([(await listElections()).length, await listElections({ frontPage: true })]).toEqual([2, []]);
  await expect(made.open()).rejects.toThrow(/No contest is left/);
});

test("ballots before the opening of voting are warned of, and marked for good", async () => {
  const made = await announce(1);
  const count = await made.send({ "online.csv": formExport(made.contests) });
  expect([count.isEarly, count.warnings[0]]).toEqual([true, expect.stringContaining("still to come")]);
  const [election] = await made.open();
  expect((await viewOf(election)).announcement.countedEarly).toBe(true);
});

test("no file counts twice", async () => {
  const { send, contests, commissionId, slug } = await announce(1);
  const file = formExport(contests);
  await send({ "a.csv": file });
  await expect(send({ "copy.csv": file })).rejects.toThrow(/"copy.csv" is in this count already, as "a.csv"/);
  expect((await send({ "a.csv": file })).contests[0].voters).toBe(40);

  const later = { "a (1).csv": formExport(contests, { voters: 41 }) };
  const { uploads, contests: asked } = await send(later);
  expect([asked[0].voters, uploads[1].questions]).toMatchObject([40, [{ help: { option: "notRepeated" } }]]);
  // Beside the first file, the second's scores would show how its one more voter voted.
  expect(await db().countPart.count({ where: { uploadId: uploads[1].id } })).toBe(0);
  expect((await storedCount(slug)).match(/"trace"/g)).toHaveLength(1);
  await removeUpload(commissionId, slug, uploads[0].id);
  await send(later);
  expect([(await readCount(commissionId, slug)).contests[0].voters, await unusedBallotSets()]).toEqual([41, 0]);
});

test("files that repeat each other are asked about, together or apart, and count once that is denied", async () => {
  const made = await announce(2);
  const online = formExport(made.contests);
  const resaved = online.replaceAll("\n", "\r\n");
  const questionsOf = ({ uploads }) => uploads.flatMap(({ questions }) => questions.map(({ message }) => message));
  const together = await made.send({ "a.csv": online, "b.csv": resaved });
  expect(questionsOf(together)).toEqual([expect.stringContaining('"b.csv" may hold ballots that "a.csv" holds too')]);
  await expect(made.open()).rejects.toThrow(/1 question/);
  await removeUpload(made.commissionId, made.slug);

  await made.send({ "box 1.xlsx": await typedWorkbook(made.contests, { seed: 3 }) });
  const second = { "box 2.xlsx": await typedWorkbook(made.contests, { voters: 2, seed: 4 }) };
  expect(questionsOf(await made.send(second))).toEqual([expect.stringContaining("both have paper number 1, 2")]);
  const answered = await made.send(second, { answers: [{ notRepeated: true }] });
  expect([questionsOf(answered), answered.contests[0].voters]).toEqual([[], 12]);
});

test("a file that came before a second contest was voided is in its recount too", async () => {
  const made = await announce(2);
  const [first, second] = await made.count();
  const reason = "A made-up box was missed.";
  await voidElection(made.commissionId, first.slug, { reason });
  const early = await made.send({ "all.csv": formExport(made.contests, { voters: 55 }) });
  expect(early.fileWarnings).toEqual([expect.stringContaining('55 ballots for "District 2"')]);
  await voidElection(made.commissionId, second.slug, { reason });
  expect(await readCount(made.commissionId, made.slug)).toMatchObject({ fileWarnings: [] });
  expect((await made.open()).map(({ manifest }) => manifest.voters)).toEqual([55, 55]);
});

test("nothing opens while a question is open, and the same file with the answer settles it", async () => {
  const made = await announce(2);
  const files = { "online.csv": formExport(made.contests).replace("[Bo 2]", "[Robert]") };
  const asked = await made.send(files);
  expect(asked.contests.map(({ questions }) => questions)).toEqual([0, 1]);
  expect(asked.uploads[0].questions[0].message).toContain("Bo 2");
  await expect(made.open({ partial: true })).rejects.toThrow(/1 question/);

  const answers = [{ file: 0, contest: made.contests[1].slug, matches: { "Bo 2": "District 2 [Robert]" } }];
  expect((await made.send(files, { answers })).uploads).toMatchObject([{ questions: [] }]);
  expect(await made.open()).toHaveLength(2);
});

test("a question that quotes a cell is not kept once a withdrawal leaves nothing to count", async () => {
  const made = await announce([{ candidates: ["Ada", "Bo", "Cy"] }]);
  await made.send({ "online.csv": "Ada,Bo,Cy\n1,2,3\n4,5,call me at home\n" });
  expect(await storedCount(made.slug)).toContain("call me at home");
  await withdrawCandidate(made.commissionId, made.slug, {
    contest: made.contests[0].slug,
    candidate: "Cy",
    reason: "Made up.",
  });
  expect(await storedCount(made.slug)).toBe("[]");
});

test("a contest's draft is not published past files that the announcement's count has for it", async () => {
  const { commissionId, slug, contests, send } = await announce(2);
  const draftOf = (contest) => {
    const body = ballotForm({ "a.csv": formExport([contest]) });
    const settings = { announcement: slug, slug: contest.slug, deadline: inSeconds(3600) };
    const request = new Request("http://localhost/", { method: "POST", body });
    return withReceivedForm(request, (form) => receiveDraft(commissionId, settings, form));
  };
  const [first, second] = [await draftOf(contests[0]), await draftOf(contests[1])];
  await send({ "postal.csv": formExport([contests[1]], { seed: 5 }) });
  await publish(commissionId, first);
  await expect(publish(commissionId, second)).rejects.toThrow(/would leave out "postal.csv"/);
  expect(await storedCount(slug)).toContain("postal.csv");
  await removeUpload(commissionId, slug);
  await publish(commissionId, second);
  expect(await unusedBallotSets()).toBe(0);
});

test("a count in waves must be confirmed, and late ballots for an open contest are reported", async () => {
  const made = await announce(2);
  await made.send({ "first.csv": formExport(made.contests.slice(0, 1)) });
  await expect(made.open()).rejects.toThrow(/no ballots for "District 2"/);
  await made.open({ partial: true });
  const { contests, fileWarnings } = await made.send({ "second.csv": formExport(made.contests) });
  expect(contests).toMatchObject([{ title: "District 2", voters: 40 }]);
  expect(fileWarnings).toEqual([expect.stringMatching(/open already: 40 ballots for "District 1"/)]);
});

test("thinly scored candidates are named with their count over all the files", async () => {
  const { send } = await announce([{ blank: "average", candidates: ["Ada", "Bo", "Cy"] }]);
  await send({ "a.csv": `Ada,Bo,Cy\n1,2,5\n${"1,2,\n".repeat(3)}` });
  const { contests } = await send({ "b.csv": `Ada,Bo,Cy\n1,2,5\n${"3,2,\n".repeat(5)}` });
  expect(contests[0]).toMatchObject({ thinlyScored: [{ name: "Cy", scoredBy: 2 }], fewBallots: true });
  expect(contests[0].warnings.join()).toContain('"Cy" (2 of 10)');
});

test("a failure at the last contest opens none, and the retry opens all, once", async () => {
  const made = await announce(3);
  await made.send({ "online.csv": formExport(made.contests) });
  const mend = () => pool().query("DROP TRIGGER IF EXISTS made_up_fault ON elections");
  onTestFinished(async () => void (await mend()));
  await pool().query(`CREATE TRIGGER made_up_fault BEFORE INSERT ON elections FOR EACH ROW
    WHEN (NEW.slug = '${made.contests[2].slug}') EXECUTE FUNCTION refuse_change('a made-up fault')`);
  const before = await readCount(made.commissionId, made.slug);
  await expect(made.open()).rejects.toThrow(/a made-up fault/);
  expect(await readCount(made.commissionId, made.slug)).toEqual(before);
  expect((await made.view()).contests.map(({ elections }) => elections)).toEqual([[], [], []]);

  await mend();
  const retries = await Promise.allSettled([made.open(), made.open()]);
  expect(retries.map((one) => one.value?.length ?? one.reason.kind).sort()).toEqual([3, "conflict"]);
});

test("a void contest is counted again under a new address, linked both ways", async () => {
  const made = await announce(1);
  const [first] = await made.count();
  await voidElection(made.commissionId, first.slug, { reason: "A made-up box was missed." });
  expect((await made.view()).contests).toMatchObject([{ state: "void", winners: null }]);
  const [second] = await made.count();
  expect([second.slug, second.manifest.replaces]).toEqual([`${first.slug}-recount`, first.slug]);
  expect((await viewOf(first)).voided.replacement.slug).toBe(second.slug);
  expect((await made.view()).contests).toMatchObject([{ state: "open", elections: [first.slug, second.slug] }]);
  expect((await verifyElection(second)).failures).toEqual([]);
});

test("the spreadsheet refuses other scores, keeps names as text, and reads back with no question", async () => {
  const candidates = ["=1+1", "007", "<b>Bo</b> & co", "2030-01-02"];
  const made = await announce([{ candidates, scale: "1..4" }, { slug: "a-slug-too-long-to-be-the-name-of-a-sheet" }]);
  const parts = unzipSync(await typingWorkbook((await made.view()).contests));
  const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  expect(sheet).toMatch(
    /<\/sheetData><dataValidations count="1"><dataValidation type="custom"[^>]* errorStyle="stop"[^>]* sqref="B3:E1048576">/,
  );
  expect(sheet).toContain('<formula1>IF(ISNUMBER(B3),AND(B3&gt;=1,B3&lt;=4,B3=INT(B3)),B3="blank")</formula1>');
  expect(sheet.match(/<c [^>]*>/g).filter((cell) => !cell.includes('t="s"'))).toEqual([]);

  const cells = (row, values) =>
    values.map((value, at) => (value ? `<c r="${"ABCDE"[at]}${row}"><v>${value}</v></c>` : ""));
  const papers = [[1, 4, 3, 2, 2], [2, 4, null, 2, 2], [3]];
  const rows = papers.map((values, at) => `<row r="${at + 3}">${cells(at + 3, values).join("")}</row>`);
  parts["xl/worksheets/sheet1.xml"] = strToU8(sheet.replace("</sheetData>", `${rows.join("")}</sheetData>`));
  const count = await made.send({ "typed.xlsx": zipSync(parts) });
  expect([count.uploads[0].questions, count.contests.map(({ voters }) => voters)]).toEqual([[], [2, 0]]);
  const [election] = await made.open({ partial: true });
  expect([election.manifest.candidates, await totalsOf(election)]).toEqual([candidates, [6, 2, 2, 2]]);
});
