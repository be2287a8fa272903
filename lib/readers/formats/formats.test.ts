import { describe, expect, it } from "vitest";
import { failure, lines, read, refusal } from "../../../test/ballot-files.ts";
import { readHelp } from "../read-error.ts";

describe("PrefLib", () => {
  const cat = (categories: string[], ...rows: string[]) =>
    lines(
      "# DATA TYPE: cat",
      "# NUMBER ALTERNATIVES: 3",
      "# NUMBER VOTERS: 5",
      `# NUMBER CATEGORIES: ${categories.length}`,
      ...categories.map((name, at) => `# CATEGORY NAME ${at + 1}: ${name}`),
      ...["Ada", "Ben: B", "Cleo"].map((name, at) => `# ALTERNATIVE NAME ${at + 1}: ${name}`),
      ...rows,
    );

  it("reads two categories as approval", async () => {
    const { candidates, patterns } = await read(cat(["Yes", "No"], "3: {1, 2}, 3", "2: {},{1,2}"));
    expect({ candidates, patterns }).toEqual({
      candidates: ["Ada", "Ben: B", "Cleo"],
      patterns: ["2x 0 0 0", "3x 1 1 0"],
    });
    expect((await read(cat(["No", "Yes"], "5: {1,2},3"))).patterns).toEqual(["5x 0 0 1"]);
  });

  it("asks for the scores of more categories", async () => {
    const file = cat(["Yes", "Maybe", "Conflict"], "3: 1,2,3", "2: {},3,{}");
    expect(readHelp(await failure(file))).toEqual({ option: "categoryScores", choices: ["Yes", "Maybe", "Conflict"] });
    const { patterns } = await read(file, { categoryScores: { yes: "2", 2: "0.5", Conflict: "blank" } });
    expect(patterns).toEqual(["3x 2 0.5 -", "2x - - 0.5"]);
  });

  it.each([
    ["0", "1"],
    ["Bad", "Approved"],
    ["No", "Fine"],
  ])("asks which of %s and %s approves", async (...choices) => {
    expect(readHelp(await failure(cat(choices, "5: {1,2},3")))).toEqual({ option: "categoryScores", choices });
  });

  it("asks when voters are missing", async () => {
    const file = cat(["Yes", "No"], "3: 1,2");
    expect(await refusal(file)).toContain("Line 3 says that there are 5 ballots, but the file has 3");
    expect((await read(file, { skipRows: [3] })).ballots.voters).toBe(3);
  });

  it("still asks when a skipped line does not make up for them", async () => {
    const options = { skipRows: [11] };
    expect((await read(cat(["Yes", "No"], "3: 1,2", "2: {1,"), options)).ballots.voters).toBe(3);
    await expect(read(cat(["Yes", "No"], "3: 1,2", "1: {1,"), options)).rejects.toThrow("there are 5 ballots");
  });

  it.each([
    [cat(["Yes", "No"], "5: {1,4},2"), 'Line 10: there is no alternative "4"'],
    [cat(["Yes", "No"], "5: {1,2},2"), 'Line 10 lists "Ben: B" twice'],
    [cat(["Yes", "No"], "5: 1,2,3"), "Line 10 has 3 groups"],
    [cat(["Yes", "No"], "5: {1,2"), "Line 10 is not"],
    [cat(["Yes", "No"], "5: {1 2},3"), "Line 10 is not"],
    [cat([], "5: 1,2,3").replace("cat", "soi"), "ranks are not scores"],
    [lines("2", "1,Ada", "2,Ben", "5,5,1", "5,1,2"), "ranks are not scores"],
    [lines("3 2", "4 1 3 0", "0", '"Ada"', '"Ben"', '"Cleo"', '"Title"'), "BLT file holds ranked ballots"],
  ])("refuses file %#", async (file, fault) => {
    expect(await refusal(file)).toContain(fault);
  });
});

describe("Pabulib", () => {
  const pb = (meta: string[], ...votes: string[]) =>
    lines(
      ...["META", "key;value", ...meta, "PROJECTS", "project_id;cost;name"],
      ...["7;100;Park", "8;200;park", '9;50;"Lights; ""new"""', "10;5;", "VOTES", "voter_id;vote;points;age", ...votes],
    );

  it("asks about missing votes, though the line at which the file was cut is skipped", async () => {
    const cut = (stated) => pb(["vote_type;approval", `num_votes;${stated}`], "a;7,8", "b;9", "c;7,1");
    expect((await read(cut(3), { skipRows: [15] })).ballots.voters).toBe(2);
    await expect(read(cut(40), { skipRows: [15] })).rejects.toThrow("Line 4 says that there are 40 ballots");
    expect((await read(cut(40), { skipRows: [4, 15] })).ballots.voters).toBe(2);
  });

  it("names projects by title, and keeps their ids", async () => {
    const { candidates, patterns, report } = await read(
      pb(["vote_type;approval"], "secret;7,9;;33", "b;;;", "c;9,7,9"),
    );
    expect(candidates).toEqual(["Park (7)", "park (8)", 'Lights; "new"', "10"]);
    expect(patterns).toEqual(["1x 0 0 0 0", "2x 1 0 1 0"]);
    expect(report).toMatchObject({ sourceIds: ["7", "8", "9", "10"], rows: { total: 14, ballots: 3 } });
    expect(report.notices.join("\n")).toMatch(/Costs .* are ignored[^]*listed twice.*line 14/);
    expect(JSON.stringify(report)).not.toContain("secret");
  });

  it.each([
    [["vote_type;choose-1"], "a;8", "0..1", "1x 0 1 0 0"],
    [["vote_type;cumulative", "min_points;1", "max_points;3", "max_sum_points;7"], "a;8,7;2,1", "0..3", "1x 1 2 0 0"],
    [["vote_type;cumulative", "max_sum_points;7"], "a;8,7;2,1", "0..7", "1x 1 2 0 0"],
    [["vote_type;scoring", "min_points;-1", "max_points;1"], "a;8,7;1,-1", "-1..1", "1x -1 1 0 0"],
    [["vote_type;scoring", "default_score;1"], "a;8;4", "0..4", "1x 1 4 1 1"],
  ])("reads %j", async (meta, vote, scale, pattern) => {
    expect(await read(pb(meta, vote))).toMatchObject({ patterns: [pattern], report: { scale: { text: scale } } });
  });

  it.each([
    [pb(["vote_type;ordinal"], "a;7,8"), "ranks are not scores"],
    [pb(["vote_type;approval"], "a;7,11"), 'Line 12: there is no project "11"'],
    [pb(["vote_type;cumulative"], "a;7,7;1,2"), 'Line 12 lists the project "7" twice.'],
    [pb(["vote_type;cumulative"], "a;7,8;1"), "Line 12 lists 2 projects but points for 1"],
    [pb(["vote_type;cumulative", "max_points;3"], "a;7;4"), 'Line 13, project "7": 4 is off the scale 0..3'],
    [pb(["vote_type;approval"]), "no ballots"],
    [pb([], "a;7"), "vote_type"],
  ])("refuses file %#", async (file, fault) => {
    expect(await refusal(file)).toContain(fault);
  });
});

describe("ABIF", () => {
  it("reads declarations, every separator, comments and extra data", async () => {
    const file = lines(
      "ABIF 1.0",
      '{"title": "Made up"}',
      "=Z:[Zoë #1, Jr] # a comment",
      "=B : [Ben]",
      "3: Z/5 > B/2 = [Cleo C]/2 # more",
      '2:"Ben"/4,[Zoë #1, Jr]/0: {"precinct": 4}',
      "1:",
    );
    expect(await read(file)).toMatchObject({
      candidates: ["Zoë #1, Jr", "Ben", "Cleo C"],
      patterns: ["2x 0 4 -", "3x 5 2 2", "1x - - -"],
    });
  });

  it.each([
    [lines("4: A/1 > B/2 > C/3", "3: C/1 > A/2"), "Line 1 prefers a lower number to a higher one"],
    [lines("4: A/1, B/2, C/3", "3: C/1, A/2, B/3"), "Most of them number the candidates from 1"],
  ])("asks about ranks written as scores, in file %#", async (file, sign) => {
    expect(await failure(file)).toMatchObject({ message: expect.stringContaining(sign), help: { option: "notRanks" } });
    expect((await read(file, { notRanks: true })).ballots.voters).toBe(7);
  });

  it("asks nothing where the order shows that higher is better", async () => {
    expect((await read(lines("4: A/3 > B/2 > C/1", "3: C/3 > A/2 > B/1"))).patterns).toEqual(["3x 2 1 3", "4x 3 2 1"]);
  });

  it("reads lists without scores or ranks as approval, whatever their order", async () => {
    expect(await read(lines("4: C=A", "1: B"))).toMatchObject({
      candidates: ["A", "B", "C"],
      patterns: ["1x 0 1 0", "4x 1 0 1"],
    });
  });

  it.each([
    [lines("4: A>B=C", "1: B"), "ranks are not scores"],
    [lines("4: A/5, B/1", "1: A>B"), 'Line 2 gives "A" no score'],
    [lines("4: A/5, A/1"), 'Line 1 lists "A" twice'],
    [lines("4: A/5, B/high"), 'Line 1, "B": "high" is not a score'],
    [lines("4: A/5, B/1", "1: A/5 B/1"), "Line 2 is not ABIF"],
    [lines("4: A/5, B/1", "1: A/5, B/2", "l2: A/5, B/1"), "Line 3 is not ABIF"],
  ])("refuses file %#", async (file, fault) => {
    expect(await refusal(file)).toContain(fault);
  });
});

describe("BetterVoting JSON", () => {
  const candidates = ["Ada", "Ben"].map((name) => ({ candidate_id: name[0], candidate_name: name }));
  const races = ["STAR_PR", "Approval", "IRV"].map((method) => ({
    race_id: method,
    title: `By ${method}`,
    voting_method: method,
    candidates,
  }));
  const vote = (race_id: string, A: unknown, B: unknown) => ({
    race_id,
    scores: [
      { candidate_id: "B", score: B },
      { candidate_id: "A", score: A },
    ],
  });
  const file = (...votes: unknown[][]) =>
    JSON.stringify({ Ballots: votes.map((each) => ({ votes: each })), Election: { races } }, null, 1);
  const sample = file([vote("STAR_PR", 3, null), vote("Approval", 1, null)], [vote("Approval", 0, 1)]);

  it("reads the chosen race, on its method's scale", async () => {
    expect(await refusal(sample)).toContain('3 races. Choose one:\n1. "By STAR_PR"\n2. "By Approval"');
    expect(await read(sample, { race: "1" })).toMatchObject({
      patterns: ["1x 3 -"],
      report: { scale: { text: "0..5" }, rows: { total: 2, skipped: [{ reason: "other-race", count: 1 }] } },
    });
    expect((await read(Buffer.from(`\ufeff${sample}`, "utf16le"), { race: "By Approval" })).patterns).toEqual([
      "1x 0 1",
      "1x 1 0",
    ]);
  });

  it("reads a file too large to hold, as a stream", async () => {
    const padded = sample.replace("{", `{"Results": "${"x".repeat(2 ** 24)}",`);
    expect((await read(padded, { race: "2" })).patterns).toEqual(["1x 0 1", "1x 1 0"]);
  });

  it.each([
    [sample, "3", "ranks are not scores"],
    [file([vote("STAR_PR", 6, 0)]), "1", 'Ballot 1, "Ada": 6 is off the scale 0..5'],
    [file([vote("STAR_PR", {}, 0)]), "1", "Ballot 1 is not as its format requires (votes.0.scores.1.score"],
    [file([vote("STAR_PR", 1, 0), vote("STAR_PR", 1, 0)]), "1", 'scores "Ben" twice'],
    [sample.slice(0, -3), "1", "ends early"],
    [sample + sample, "1", "second JSON document"],
    ['{\n"Election": oops}', "1", "Line 2 is not valid JSON"],
    ["[".repeat(100_000), "1", "limit of 64"],
    ['{"votes": []}', "1", "neither a BetterVoting export"],
  ])("refuses file %#", async (text, race, fault) => {
    expect(await refusal(text, { race })).toContain(fault);
  });
});

describe("NIST cast vote records", () => {
  const mark = (id: string, position = {}) => ({
    ContestSelectionId: id,
    SelectionPosition: [{ HasIndication: "yes", NumberVotes: 1, ...position }],
  });
  const snapshot = (id: string, marks: unknown[], more = {}) => ({
    "@id": id,
    CVRContest: [{ ContestId: "board", CVRContestSelection: marks, ...more }],
  });
  const record = (marks: unknown[], more = {}) => ({
    CurrentSnapshotId: "s",
    CVRSnapshot: [snapshot("s", marks, more)],
  });
  const report = (rules: object, ...CVR: unknown[]) => {
    const Candidate = ["Ada", "Ben", "Cleo"].map((Name) => ({ "@id": `c-${Name}`, Name }));
    const ContestSelection = [
      ...Candidate.map((each) => ({ "@id": each.Name[0], CandidateIds: [each["@id"]] })),
      { "@id": "W", IsWriteIn: true },
    ];
    return JSON.stringify({
      CVR,
      Election: [{ Candidate, Contest: [{ "@id": "board", Name: "Board", ContestSelection, ...rules }] }],
    });
  };

  it("counts an overvote for nobody, and reports it", async () => {
    const file = report(
      { VoteVariation: "n-of-m", VotesAllowed: 2 },
      record([mark("A"), mark("B")]),
      record([mark("A"), mark("B"), mark("W")]),
      record([mark("C")], { Overvotes: 2 }),
      record([mark("C"), mark("W")]),
    );
    const { patterns, report: found } = await read(file);
    expect(patterns).toEqual(["2x 0 0 0", "1x 0 0 1", "1x 1 1 0"]);
    expect(found.notices).toEqual([expect.stringContaining("Overvotes: 2 ballots"), "Left out 1 write-in vote."]);
  });

  it("counts the current snapshot, and only marks that stand", async () => {
    const marks = [
      mark("A", { IsAllocable: "no" }),
      mark("B", { HasIndication: "unknown", IsAllocable: "yes" }),
      mark("C", { HasIndication: "no" }),
    ];
    const adjudicated = {
      CurrentSnapshotId: "new",
      CVRSnapshot: [snapshot("old", [mark("A")]), snapshot("new", marks)],
    };
    expect(
      (await read(report({ VoteVariation: "approval", NumberElected: 1 }, adjudicated, record([mark("A"), mark("C")]))))
        .patterns,
    ).toEqual(["1x 0 1 0", "1x 1 0 1"]);
  });

  it("reads range scores, where 0 is a score and no mark is a blank", async () => {
    const twoScores = record([mark("A", { NumberVotes: 3 }), mark("A", { NumberVotes: 4 })]);
    const file = report(
      { VoteVariation: "range" },
      record([mark("A", { NumberVotes: 5 }), mark("B", { NumberVotes: 0 })]),
      twoScores,
    );
    expect((await read(file)).patterns).toEqual(["1x 0 0 0", "1x 5 0 -"]);
  });

  it("adds a fraction to the whole votes, and gives a score that is not allocable the lowest, saying so", async () => {
    const file = report(
      { VoteVariation: "range" },
      record([mark("A", { NumberVotes: 2, FractionalVotes: "1/2" }), mark("B", { NumberVotes: 4, IsAllocable: "no" })]),
      record([mark("A", { NumberVotes: 0, FractionalVotes: ".5" }), { ...mark("C"), Status: ["invalidated-rules"] }]),
    );
    const { patterns, report: found } = await read(file, { scale: "0..5" });
    expect(patterns).toEqual(["1x 0.5 - 0", "1x 2.5 0 -"]);
    expect(found.notices.join()).toContain("2 selections. Each counts as the lowest score");
  });

  it.each([
    [report({ VoteVariation: "rcv" }, record([mark("A")])), "ranks are not scores"],
    [report({}, record([mark("A", { Rank: 2 })])), "ranks are not scores"],
    [report({ VoteVariation: "plurality" }, record([mark("Q")])), 'Record 1 marks "Q"'],
    [report({ VoteVariation: "plurality" }), "no ballots"],
  ])("refuses file %#", async (file, fault) => {
    expect(await refusal(file)).toContain(fault);
  });
});
