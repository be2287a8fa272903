// Random small elections, published and taken to their several fates.
import { generateKeyFile, readKeyFile } from "../../lib/audit/write/key-file.ts";
import { resultStatement } from "../../lib/audit/statement.ts";
import { signStatement } from "../../lib/audit/write/sign.ts";
import { ballotsFromScores } from "../../lib/ballots/build.ts";
import { ensureDefaultCommission } from "../../lib/commissions/default-commission.ts";
import { byTime } from "../../lib/demo/seed-announcement.ts";
import type { PublishedElection } from "../../lib/elections/election.ts";
import { addSignature, voidElection } from "../../lib/elections/ledger/administration.ts";
import { fillVacancy } from "../../lib/elections/vacancies/fill.ts";
import { viewOf } from "../../lib/elections/views/election-view.ts";
import { prepareBallots } from "../../lib/uploads/prepare.ts";
import { inSeconds } from "../announcements.ts";
import { seededRandom } from "../api.ts";
import { announce } from "../counts.ts";
import { passDeadline, publish, createDraft, updateDraft } from "../elections.ts";
import { range } from "../quality/elections.ts";
import { allowedSets, bestFirst, type Count, everyone, lead, namesOf, oddWin, without } from "./enumeration.ts";

export type State = "open" | "closed" | "certified" | "void";

/** One election of a chain. */
export interface Link {
  slug: string;
  state: State;
  count: Count;
  /** Who left, for this one to fill their seat. */
  leaver?: number;
}

export interface Story {
  /** A word of its title that no other has. */
  word: string;
  announcement: string | null;
  links: Link[];
}

const NAMES = ["Ada", "Ben", "Cleo", "Dev", "Eve"];
const SIGNER = generateKeyFile();

function greedySet(count: Count) {
  const allowed = allowedSets(count);
  let chosen = count.require;
  while (chosen.length < count.seats) {
    const steps = without(everyone(count), chosen).map((one) => [...chosen, one]);
    [chosen] = bestFirst(
      count,
      steps.filter((step) => allowed.some((set) => without(step, set).length === 0)),
    );
  }
  return chosen;
}

const hasReason = (reason: string) => (count: Count) => oddWin(count, allowedSets(count)[0])?.reason === reason;

/** What an election may be drawn for, since chance alone would seldom give it. */
export const TWISTS = {
  proportionality: hasReason("proportionality"),
  blanks: hasReason("blanks"),
  quota: hasReason("quota"),
  lot: hasReason("lot"),
  tie: (count: Count) => lead(count, ...(allowedSets(count) as [number[], number[]])) === 0,
  greedyFails: (count: Count) => lead(count, allowedSets(count)[0], greedySet(count)) > 0,
  none: () => true,
};

export function drawCount(seed: number, hasTwist: (count: Count) => boolean): Count {
  const random = seededRandom(seed);
  const pick = <Item>(...items: Item[]) => items[Math.floor(random() * items.length)];
  for (;;) {
    const [top, blanks] = [pick(1, 3, 5), pick(0, 0.25)];
    const rows = range(pick(2, 3, 4)).map(() => NAMES.map(() => (random() < blanks ? null : pick(...range(top + 1)))));
    const order = NAMES.map(() => random());
    const count: Count = {
      ...{ candidates: NAMES, top, rows, counts: rows.map(() => pick(3, 6, 9, 11, 18)) },
      ...{ seats: pick(2, 2, 3), rule: pick("harmonic", "harmonic", "psi"), blank: pick("average", "lowest") },
      ...{ lot: range(5).sort((a, b) => order[a] - order[b]), require: [], exclude: [] },
      ...{ reds: pick([0, 1], [1, 3]), mostReds: pick(null, null, 1) },
    };
    const isMarked = (scores: (number | null)[]) => scores.some((score) => score !== null);
    const isSound = rows.every(isMarked) && range(5).every((one) => isMarked(rows.map((row) => row[one])));
    if (isSound && hasTwist(count)) return count;
  }
}

function settingsOf(count: Count, solver: string) {
  const { seats, rule, blank, lot, reds, mostReds } = count;
  return {
    ...{ seats, rule, blank, solver, lot: lot.map((one) => NAMES[one]) },
    candidates: NAMES.map((name, one) => ({ name, groups: { Team: reds.includes(one) ? "red" : "blue" } })),
    ...(mostReds !== null && { quotas: [{ column: "Team", value: "red", max: mostReds }] }),
    ...{ signaturesRequired: 1, signers: [{ name: "Made-up Signer", publicKey: SIGNER.publicKey }] },
  };
}

type Opener = (deadline: string) => Promise<PublishedElection>;

async function standalone(word: string, count: Count, solver: string): Promise<Opener> {
  const commissionId = await ensureDefaultCommission();
  const ballots = prepareBallots(ballotsFromScores(NAMES, count.rows, `0..${count.top}`, count.counts));
  const { id } = await createDraft(commissionId, ballots, {
    slug: word,
    title: `Made-up ${word}`,
    ...settingsOf(count, solver),
  });
  return async (deadline) => publish(commissionId, (await updateDraft(commissionId, id, { deadline })).id);
}

async function announced(word: string, count: Count, solver: string): Promise<Opener> {
  const contest = { slug: word, title: "Board", scale: `0..${count.top}`, ...settingsOf(count, solver) };
  const made = await announce([contest], { slug: `all-${word}`, title: `Made-up ${word}` });
  const rows = count.rows.flatMap((row, at) => Array(count.counts[at]).fill(row));
  const file = [NAMES.map((name) => `Board [${name}]`), ...rows].join("\n");
  await made.send({ "online.csv": file }, { answers: [{ file: 0, emptyCells: "blank" }] });
  return async (deadline) => (await made.open({ deadline }))[0];
}

async function bringTo(state: State, open: Opener) {
  // A void one stays open for now, so that the worker studies it first.
  if (state === "open" || state === "void") return open(inSeconds(3600));
  const election = await byTime(1, open);
  await passDeadline(election);
  const { close } = await viewOf(election);
  const signed = signStatement(resultStatement(election.fingerprint, close), readKeyFile(SIGNER.text));
  if (state === "certified") await addSignature(election.commissionId, election.slug, signed);
  return election;
}

/** `states` are those of the first election and of each vacancy. The chain ends early if no vacancy can be filled. */
export async function tell(word: string, first: Count, states: State[], how: { isAnnounced: boolean; solver: string }) {
  const open = await (how.isAnnounced ? announced : standalone)(word, first, how.solver);
  let election = await bringTo(states[0], open);
  const links: Link[] = [{ slug: election.slug, state: states[0], count: first }];
  for (const state of states.slice(1)) {
    const { count: before } = links.at(-1);
    const members = [...(await viewOf(election)).record.winnerSet];
    const after = (leaver: number) => ({
      ...before,
      require: without(members, [leaver]),
      exclude: [...before.exclude, leaver],
    });
    // The latest to come in goes first, so that a successor leaves too.
    const leaver = [...without(members, before.require), ...members].find((one) => allowedSets(after(one)).length > 0);
    if (leaver === undefined) break;
    const { commissionId, slug } = election;
    const leaving = namesOf(first, [leaver]);
    election = await bringTo(state, (deadline) =>
      fillVacancy(commissionId, slug, { leaving, reason: "Moved.", deadline }),
    );
    links.push({ slug: election.slug, state, count: after(leaver), leaver });
  }
  return { word, announcement: how.isAnnounced ? `all-${word}` : null, links } satisfies Story;
}

export async function voidThoseDue({ links }: Story) {
  const { slug, state } = links.at(-1);
  if (state === "void") await voidElection(await ensureDefaultCommission(), slug, { reason: "A box was missed." });
}
