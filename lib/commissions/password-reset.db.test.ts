// Whoever knew the old password keeps nothing after a reset, whatever they had under way.
import { expect, test } from "vitest";
import { enrol, linkCode, PASSWORD } from "../../test/commissioners.ts";
import { useTestDatabase } from "../../test/database.ts";
import { overtakeAtEveryStep } from "../../test/overtake.ts";
import { db } from "../db/client.ts";
import { findLink } from "./access-links.ts";
import { createApiToken } from "./api-tokens.ts";
import { requireCommission } from "./authorize.ts";
import { resetPassword } from "./join.ts";
import { invite, passwordResetPath } from "./members.ts";
import { changePassword, signIn } from "./sign-in.ts";

useTestDatabase();

const NEW_PASSWORD = "a brand new password";
const commissionOf = (token: string) => requireCommission(new Headers({ authorization: `Bearer ${token}` }));

test("a reset revokes the account's tokens and invitations, and no one else's", async () => {
  const { member } = await enrol();
  const { commissionId } = member;
  const colleague = (await enrol({ commissionId })).member;
  const [token, theirToken] = [await createApiToken(member, "mine"), await createApiToken(colleague, "theirs")];
  const link = await invite(commissionId, "a@example.org", member);
  const theirLink = await invite(commissionId, "b@example.org", colleague);

  await resetPassword(linkCode(await passwordResetPath(member.email)), NEW_PASSWORD);
  await expect(commissionOf(token)).rejects.toMatchObject({ kind: "unauthenticated" });
  expect(await findLink(linkCode(link))).toBeNull();
  expect(await commissionOf(theirToken)).toMatchObject({ commissionId });
  expect(await findLink(linkCode(theirLink))).not.toBeNull();
});

const UNDER_WAY = {
  "a sign-in": ({ member }) => signIn(member.email, PASSWORD, false),
  "a change of password": ({ member }) => changePassword(member, PASSWORD, "the intruder's own password"),
  "a new token": ({ member }) => createApiToken(member, "kept"),
  "an invitation": ({ member }) => invite(member.commissionId, "friend@example.org", member),
};

test.each(Object.entries(UNDER_WAY))("%s that a reset overtakes leaves nothing behind", async (_, work) => {
  const members = [];
  const races = await overtakeAtEveryStep(async () => {
    const intruder = await enrol();
    members.push(intruder.member);
    const code = linkCode(await passwordResetPath(intruder.member.email));
    return { slow: () => work(intruder), rival: () => resetPassword(code, NEW_PASSWORD) };
  });
  expect(races.length).toBeGreaterThan(0);
  for (const [at, { slow, rival }] of races.entries()) {
    expect([slow.status, rival.status]).toEqual(["rejected", "fulfilled"]);
    expect(slow.reason.name).toMatch(/^(InputError|Refusal)$/);
    const where = { userId: members[at].userId };
    const left = [db().session.count({ where }), db().apiToken.count({ where }), db().accessLink.count({ where })];
    expect(await Promise.all(left)).toEqual([0, 0, 0]);
    await signIn(members[at].email, NEW_PASSWORD, false);
  }
});

test("nor does a sign-in that a change of password overtakes", async () => {
  const races = await overtakeAtEveryStep(async () => {
    const { member } = await enrol();
    return {
      slow: () => signIn(member.email, PASSWORD, false),
      rival: () => changePassword(member, PASSWORD, NEW_PASSWORD),
    };
  });
  expect(races.length).toBeGreaterThan(2);
  for (const { slow, rival } of races) expect([slow.status, rival.status]).toEqual(["rejected", "fulfilled"]);
});
