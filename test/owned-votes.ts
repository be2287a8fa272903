// The vote's part of the walk of who may change what.
import { setTimeout as sleep } from "node:timers/promises";
import { pool } from "../lib/db/pool.ts";
import { ANNOUNCEMENTS, LATER, owner, site } from "./owned-things.ts";
import { announceVote } from "./votes.ts";

export const SECRET_VOTER = "Secret Voter";
const AT = `${ANNOUNCEMENTS}/[slug]`;
const WHY = { reason: "A storm" };

/** With one voter, who has an address and no code. */
export async function upcoming(opens = 1800) {
  const vote = await announceVote(site.url, { token: owner.token, opens });
  const [{ id }] = await vote.addVoters([{ name: SECRET_VOTER, email: "voter@example.org" }], { codes: "later" });
  return { vote, id, slug: vote.slug, path: `${ANNOUNCEMENTS}/${vote.slug}` };
}

async function remindable() {
  const { vote, slug, path } = await upcoming(3);
  await vote.api.post(`${vote.path}/roll/codes`, { by: "hand" });
  await sleep(Math.max(0, Date.parse(vote.votingOpens) - Date.now()));
  return { slug, path };
}

const request = (to: string, body?: object) => () =>
  upcoming().then(({ path, id }) => ({ path: path + to.replace("[id]", id), body }));
const ids = (fields = {}) => upcoming().then(({ slug, id }) => ({ slug, id, ...fields }));

export const VOTE_ROUTES = {
  [`POST ${AT}/roll`]: request("/roll", { voters: [{ name: "Another" }] }),
  [`DELETE ${AT}/roll`]: request("/roll"),
  [`POST ${AT}/roll/codes`]: request("/roll/codes", { by: "hand" }),
  [`POST ${AT}/roll/reminders`]: async () => ({ path: `${(await remindable()).path}/roll/reminders` }),
  [`DELETE ${AT}/voters/[id]`]: request("/voters/[id]"),
  [`POST ${AT}/voters/[id]/code`]: request("/voters/[id]/code", { by: "hand" }),
  [`POST ${AT}/voters/[id]/check-in`]: request("/voters/[id]/check-in", { paper: true }),
  [`POST ${AT}/extension`]: request("/extension", { votingCloses: LATER, ...WHY }),
  [`POST ${AT}/openings`]: async () => {
    const { vote, path, slug } = await upcoming();
    await pool().query(
      "UPDATE votes SET closes_at = now() FROM announcements WHERE id = announcement_id AND slug = $1",
      [slug],
    );
    return { path: `${path}/openings`, body: { openings: await vote.open() } };
  },
};

export const VOTE_ACTIONS = {
  mailCodesAction: () => ids(),
  remindAction: async () => ({ slug: (await remindable()).slug }),
  replaceCodeAction: () => ids({ by: "hand" }),
  checkInAction: () => ids({ paper: "true" }),
  removeVoterAction: () => ids(),
  deleteRollAction: async () => ({ id: (await upcoming()).slug }),
  extendVoteAction: () => ids({ date: "2099-06-01", time: "12:00", timeZone: "UTC", ...WHY }),
};
