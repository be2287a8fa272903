import { expect, test } from "vitest";
import { filling, under } from "../../../test/audit/announced.ts";
import { BEST, CANDIDATES, openElection, publish } from "../../../test/audit/made-up.ts";
import { Recorder, VERSION_3 } from "../../../test/audit/recorder.ts";
import { expectFailure, verify } from "../../../test/audit/verify.ts";
import { allowedSets, contestOf, dice, optimalSets, smallContest } from "../../../test/search/elections.ts";
import { smallContestWithQuotas } from "../../../test/search/quotas.ts";
import type { Contest } from "../../quality/contest.ts";
import { prepare } from "../../search/prepared.ts";
import { rankWinners } from "../../search/rank.ts";
import { handOutTerms, type SignedRanking } from "../ranking.ts";
import { checkRanking } from "./check-ranking.ts";

const TERMS = [
  { label: "Long", seats: 1 },
  { label: "Short", seats: 1 },
];

/** Signed by the site and the commissioners, whatever it says. */
function resigned(change: Partial<SignedRanking>) {
  const election = openElection({}, { ...VERSION_3, terms: TERMS });
  const honest = election.rank(BEST, election.receipts.best.entry.q);
  return election.close("best", { ranking: { ...honest, ...change } }).signAndCertify();
}

test("the report and the certificate give the order, successors and terms, and say whom the lot seated", async () => {
  const election = resigned({});
  const expected = {
    order: ["Alder", "Cedar"],
    successors: { Alder: CANDIDATES[1], Cedar: "Érable" },
    terms: [
      { label: "Long", winners: ["Alder"] },
      { label: "Short", winners: ["Cedar"] },
    ],
    decidedByLot: { seats: { seated: ["Cedar"], passedOver: ["Érable"] }, order: [], terms: [] },
  };
  const report = await verify(election);
  expect(report).toMatchObject({ final: true, result: expected });
  expect(election.certificate).toMatchObject(expected);
  expect(report.notes[0]).toBe('A tie was decided by lot. It seated "Cedar", and passed over "Érable".');
});

test.each<[string, Partial<SignedRanking>, RegExp]>([
  ["another order", { order: [2, 0], successors: [3, 1] }, /Place 1 in the order goes to "Alder", not to "Cedar"/],
  ["a loser in the order", { order: [0, 3] }, /not those of the winners/],
  ["a winner twice", { order: [0, 2, 2], successors: [1, 3, 3] }, /not those of the winners/],
  ["another successor", { successors: [4, 3] }, /successor of "Alder" is/],
  ["no successor", { successors: [1, null] }, /successor of "Cedar" is "Érable", not nobody/],
  ["a successor who is no candidate", { successors: [1, 99] }, /successor of "Cedar"/],
  ["a tie left out", { tiedSets: [] }, /does not name "Cedar" and "Érable"/],
  [
    "a tie made up",
    {
      tiedSets: [
        { out: [2], in: [3] },
        { out: [0], in: [1] },
      ],
    },
    /lists a tie with "Birch/,
  ],
  ["a tie in the order made up", { tiedInOrder: [[0, 2]] }, /misstates who was level/],
  [
    "the terms swapped",
    {
      terms: [
        { label: "Long", winners: [2] },
        { label: "Short", winners: [0] },
      ],
    },
    /terms were not/,
  ],
])("a bundle signed again with %s fails", (_, change, detail) => expectFailure(resigned(change), "ranking", detail));

test("a close must have a ranking in version 3, and none before", async () => {
  await expectFailure(openElection({}, VERSION_3).close("best", { ranking: undefined }), "ranking", /of version 3/);
  const { ranking } = resigned({}).closeEntry;
  await expectFailure(openElection().close("best", { ranking }), "ranking", /of version 1/);
});

test("a submitted tie must be named, though no single swap ties", async () => {
  const rows = [
    [1, 0, 1, 0],
    [1, 0, 0, 1],
    [0, 1, 1, 0],
    [0, 1, 0, 1],
  ];
  const { ballots, rules } = contestOf(rows, 1, { seats: 2 });
  const open = () =>
    new Recorder(ballots, rules, { ...VERSION_3, terms: TERMS }).submit("a", [0, 1]).submit("b", [2, 3]);
  const honest = open().close("a");
  const { ok, notes } = await verify(honest);
  expect([ok, notes.slice(0, 3)]).toEqual([
    true,
    [
      'A tie was decided by lot. It seated "N0" and "N1", and passed over "N2" and "N3".',
      'The lot decided the order between "N0" and "N1".',
      'The lot decided the terms of "N0" and "N1".',
    ],
  ]);
  await expectFailure(
    open().close("a", { ranking: { ...honest.closeEntry.ranking!, tiedSets: [] } }),
    "ranking",
    /does not name/,
  );
});

test("whoever fills a vacancy takes the leaver's term", async () => {
  const first = under(publish({}, { ...VERSION_3, terms: TERMS }).manifest)
    .close("best")
    .signAndCertify();
  const { ok, result } = await verify(filling(first, { leaving: [0] }).signAndCertify());
  expect([ok, result!.order, result!.terms!.map(({ winners }) => winners)]).toEqual([
    true,
    [CANDIDATES[1], "Cedar"],
    [[CANDIDATES[1]], ["Cedar"]],
  ]);
});

test("newcomers take the leavers' terms wherever the order puts them, and then one that stood empty", () => {
  const manifest = { ...publish().manifest, terms: TERMS.map((term) => ({ ...term, seats: 2 })) };
  const before = [
    { label: "Long", winners: [0] },
    { label: "Short", winners: [1, 2] },
  ];
  const holders = (order: number[]) => handOutTerms(manifest, order, before)!.map(({ winners }) => winners);
  expect([holders([3, 0, 1]), holders([4, 3, 1]), holders([3, 0, 4, 1])]).toEqual([
    [[0], [3, 1]],
    [[4], [3, 1]],
    [
      [0, 4],
      [3, 1],
    ],
  ]);
});

test("a winner may have any name", async () => {
  const { ballots, rules } = contestOf([[2, 1, 0]], 2, { seats: 1 });
  const election = new Recorder({ ...ballots, candidates: ["__proto__", "constructor", "C"] }, rules, VERSION_3);
  const { final, result } = await verify(election.submit("a", [0]).close("a").signAndCertify());
  expect([final, JSON.stringify(result!.successors)]).toEqual([true, '{"__proto__":"constructor"}']);
});

async function statusOf(contest: Contest, winners: readonly number[], ranking: object) {
  const close = { winners, q: "", ranking: { ...ranking, terms: null } };
  const history = { manifest: { version: 3, candidates: contest.ballots.candidates }, close, entries: [] };
  return (await checkRanking(history as never, contest, [], () => {})).status;
}

test(
  "the check accepts the solver's ranking of any set, and no other order or successor",
  { timeout: 300_000 },
  async () => {
    for (let seed = 0; seed < 600; seed++) {
      const { below, pick } = dice(seed);
      const contest = seed % 2 ? smallContest(seed) : smallContestWithQuotas(seed);
      const winners = seed % 3 ? pick(allowedSets(contest)) : optimalSets(contest)[0];
      const ranking = rankWinners(prepare(contest), winners);
      const { order, successors, tiedSets } = ranking;
      const place = below(order.length);
      const other = pick([null, ...contest.rules.lot].filter((one) => one !== successors[place]));
      const forgeries = [
        { successors: successors.with(place, other) },
        ...(order.length > 1 ? [{ order: order.toReversed(), successors: successors.toReversed() }] : []),
        ...(tiedSets.length > 0 ? [{ tiedSets: tiedSets.slice(0, -1) }] : []),
      ];
      expect(await statusOf(contest, winners, ranking), `seed ${seed}`).toBe("passed");
      for (const change of forgeries)
        expect(await statusOf(contest, winners, { ...ranking, ...change }), `seed ${seed}`).toBe("failed");
    }
  },
);
