import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { readRoll } from "./read-roll.ts";

const CONTESTS = [
  { slug: "north", title: "North, upper" },
  { slug: "chair", title: "Chair" },
];
const BOTH = [{ name: "Zoë Example", email: "zoe@example.org" }, { name: "Bo Sample" }];
const voters = async (input) => (await readRoll(input, CONTESTS)).voters;

test.each([
  "name,email\nZoë Example,zoe@example.org\nBo Sample,\n",
  "\uFEFFE-mail address;Full name\r\n zoe@example.org ;Zoë Example\r\n;Bo Sample\r\n;\r\n",
  "Members 2031\n\nNo.\tFirst name\tLast name\tEmail\n1\tZoë\tExample\tzoe@example.org\n2\tBo\tSample\n",
  "Name,Surname,Correo\nZoë,Example,mailto:zoe@example.org\nBo,Sample,\n",
  "Zoë Example\tzoe@example.org\nBo Sample\n",
  "zoe@example.org\tZoë Example\n\tBo Sample\n",
  "Zoë Example, zoe@example.org\nBo Sample",
  "Zoë Example,zoe@example.org\nBo Sample,",
  "zoe@example.org,Zoë Example\n,Bo Sample",
  "Zoe\u0308 Example <zoe@example.org>;\nBo Sample",
])("%j", async (text) => expect(await voters(text)).toEqual(BOTH));

test("a workbook reads like text, and says which columns it left", async () => {
  const data = [["Name", "Phone", "Email"], ["Zoë Example", 5550100, "zoe@example.org"], ["Bo Sample"]];
  const file = await writeExcelFile(data).toBuffer();
  expect(await readRoll(file, CONTESTS)).toEqual({ voters: BOTH, rows: [2, 3], unread: ["Phone"] });
});

test.each([
  "Member 01, one@example.org\nMember 02",
  "Voter 1\nVoter 2",
  "Ann\tLee\nBo\tWard",
  "Member, one@example.org\nBo",
])("no voter of %j is taken for a heading", async (text) => expect(await voters(text)).toHaveLength(2));

test("an address alone is its voter's name, and one that is wrong goes on to be queried", async () => {
  expect(await voters("zoe@example.org")).toEqual([{ name: "zoe@example.org", email: "zoe@example.org" }]);
  const emails = ["zoe at example.org", "zoe example@example.org", "a@example.org; b@example.org"];
  const read = await voters(`name,email\n${emails.map((email) => `Zoë,${email}`).join("\n")}`);
  expect(read.map(({ email }) => email)).toEqual(emails);
});

test.each(["Contests", "Branch"])("contests are found under the heading %s", async (heading) => {
  const read = await voters(`name\t${heading}\nA\tnorth, UPPER\nB\tNorth, upper; chair\nC\tall\nD\tchair,north`);
  expect(read.map(({ contests }) => contests)).toEqual([
    ["north"],
    ["north", "chair"],
    ["north", "chair"],
    ["chair", "north"],
  ]);
});

test.each([
  ["name,district\nA,Chair\nB,South", /Row 3, column B: "South" is not a contest/],
  ["name,district\nA,Chair\nB,", /Row 3, column B: it names no contest/],
  ["name,home,work\nA,a@example.org,b@example.org", /Columns B, C could each hold a voter's address/],
  ["a@example.org, b@example.org, c@example.org", /Row 1 may hold several voters/],
  ["Ann, Bo, Cy", /Row 1 may hold several voters/],
  ["Nom\tCourriel\nZoë\tzoe@example.org", /Row 1 may be a row of headings/],
  ["name,phone\n,5550100", /Row 2 has neither a name nor an address/],
  ["name,email\n", /no voters/],
  ["Ann\nBo\nMembers\nCy", /Row 3 looks like the headings/],
])("%j is refused", (text, message) => expect(voters(text)).rejects.toThrow(message));
