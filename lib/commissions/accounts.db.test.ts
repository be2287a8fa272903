import { randomUUID } from "node:crypto";
import { describe, expect, test, vi } from "vitest";
import { cookiesOf, enrol, linkCode, PASSWORD } from "../../test/commissioners.ts";
import { useTestDatabase } from "../../test/database.ts";
import { generateKeyFile } from "../audit/write/key-file.ts";
import { db } from "../db/client.ts";
import { asVisitor } from "../runtime/visitor.ts";
import { findLink } from "./access-links.ts";
import { createApiToken, listApiTokens, revokeApiToken } from "./api-tokens.ts";
import { requireCommission, requireMember } from "./authorize.ts";
import { createCommission } from "./commissions.ts";
import { firstSignInPath } from "./first-sign-in.ts";
import { joinCommission, resetPassword } from "./join.ts";
import {
  invite,
  listInvitations,
  listMembers,
  passwordResetPath,
  registerPublicKey,
  removeMember,
  withdrawInvitation,
} from "./members.ts";
import { sessionMember } from "./session.ts";
import { changePassword, signIn, signOut } from "./sign-in.ts";
import { commissionSigners } from "../elections/signers.ts";

useTestDatabase();

const person = () => ({ name: "Made-up Clerk", email: `${randomUUID()}@example.org`, password: PASSWORD });
const bearer = (token: string) => new Headers({ authorization: `Bearer ${token}` });
const memberOf = (cookie: string, more = {}) => sessionMember(new Headers({ cookie, ...more }));
const inAnySession = (member) => ({ ...member, sessionId: expect.any(String) });
const UNAUTHENTICATED = { kind: "unauthenticated" };
const DEAD_LINK = /has been used or has expired/;

describe("one-time links", () => {
  test("the first commissioner's link spends those of earlier starts, and no more are printed", async () => {
    const [older, newer] = [linkCode((await firstSignInPath())!), linkCode((await firstSignInPath())!)];
    await joinCommission(newer, { ...person(), commissionName: "Harbour Board" });
    await expect(joinCommission(older, person())).rejects.toThrow(DEAD_LINK);
    expect(await firstSignInPath()).toBeNull();
    expect(await db().commission.findUnique({ where: { id: "default" } })).toMatchObject({ name: "Harbour Board" });
  });

  test("of those who race for an invitation, one gets in, and cannot rename the commission by it", async () => {
    const id = await createCommission("Race");
    const code = linkCode(await invite(id, "racer@example.org"));
    const tries = await Promise.allSettled(
      [1, 2, 3].map(() => joinCommission(code, { ...person(), commissionName: "Mine" })),
    );
    expect(tries.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
    expect(await listMembers(id)).toHaveLength(1);
    expect(await db().commission.findUnique({ where: { id } })).toMatchObject({ name: "Race" });
  });

  test("an invitation dies when it expires, is withdrawn or is made anew", async () => {
    const id = await createCommission("Lapsed");
    const replaced = linkCode(await invite(id, "a@example.org"));
    const withdrawn = linkCode(await invite(id, "a@example.org"));
    await withdrawInvitation(id, (await listInvitations(id))[0].id);
    const expired = linkCode(await invite(id, "b@example.org"));
    await db().accessLink.updateMany({ where: { commissionId: id }, data: { expiresAt: new Date(Date.now() - 1) } });
    for (const code of [replaced, withdrawn, expired, ""]) {
      await expect(joinCommission(code, person())).rejects.toThrow(DEAD_LINK);
    }
  });

  test("an address in use is refused, and the link and the other account stay as they were", async () => {
    const { member } = await enrol();
    const code = linkCode(await invite(await createCommission("Other"), member.email));
    const taken = { name: "Twin", email: member.email, password: "another long password" };
    await expect(joinCommission(code, taken)).rejects.toMatchObject({ field: "email" });
    expect(await findLink(code)).not.toBeNull();
    await expect(signIn(member.email, taken.password, false)).rejects.toThrow(/wrong/);
  });

  test("a reset link sets the password once, ends the sessions, and is no invitation", async () => {
    const { member, cookie } = await enrol();
    const code = linkCode(await passwordResetPath(member.email));
    await expect(joinCommission(code, person())).rejects.toThrow(DEAD_LINK);
    await resetPassword(code, "a brand new password");
    expect(await memberOf(cookie)).toBeNull();
    await expect(signIn(member.email, PASSWORD, false)).rejects.toThrow(/wrong/);
    expect(await memberOf(cookiesOf(await signIn(member.email, "a brand new password", false)))).toEqual(
      inAnySession(member),
    );
    await expect(resetPassword(code, "yet another password")).rejects.toThrow(DEAD_LINK);
  });

  test("an invitation resets nobody's password", async () => {
    const { member } = await enrol();
    const code = linkCode(await invite(member.commissionId, "new@example.org", member));
    await expect(resetPassword(code, "a brand new password")).rejects.toThrow(DEAD_LINK);
  });
});

describe("sessions", () => {
  test("a wrong password and an unknown address get the same answer", async () => {
    const { member } = await enrol();
    for (const [email, password] of [
      [member.email, "wrong"],
      [member.email, "x".repeat(500)],
      ["nobody@example.org", PASSWORD],
    ]) {
      await expect(signIn(email, password, false)).rejects.toThrow("The email address or the password is wrong.");
    }
  });

  test("the cookie is Secure over https only, and hidden from scripts in both cases", async () => {
    const { member } = await enrol();
    for (const secure of [false, true]) {
      const response = await signIn(member.email, PASSWORD, secure);
      expect(response.get("set-cookie")).toMatch(/HttpOnly.*SameSite=Lax/);
      expect(/; Secure/.test(response.get("set-cookie")!)).toBe(secure);
      expect(await memberOf(cookiesOf(response))).toEqual(inAnySession(member));
    }
  });

  test("a cookie that another site made the browser send counts for nothing", async () => {
    const { member, cookie } = await enrol();
    const host = "vote.example.org";
    expect(await memberOf(cookie, { host, origin: `https://${host}` })).toEqual(inAnySession(member));
    for (const origin of ["https://blog.example.org", `https://${host}:8443`, "null"]) {
      expect(await memberOf(cookie, { host, origin })).toBeNull();
    }
  });

  test("a session ends on signing out and on expiry", async () => {
    const { member, cookie } = await enrol();
    const other = cookiesOf(await signIn(member.email, PASSWORD, false));
    await signOut(cookie);
    expect(await memberOf(cookie)).toBeNull();
    expect(await memberOf(other)).toEqual(inAnySession(member));
    await db().session.updateMany({ where: { userId: member.userId }, data: { expiresAt: new Date(Date.now() - 1) } });
    expect(await memberOf(other)).toBeNull();
  });

  test("changing the password takes the old one, and ends the sessions", async () => {
    const { member, cookie } = await enrol();
    const other = cookiesOf(await signIn(member.email, PASSWORD, false));
    await expect(changePassword(member, "wrong", "a brand new password")).rejects.toMatchObject({
      field: "currentPassword",
    });
    await changePassword(member, PASSWORD, "a brand new password");
    expect([await memberOf(cookie), await memberOf(other)]).toEqual([null, null]);
    await expect(signIn(member.email, PASSWORD, false)).rejects.toThrow(/wrong/);
    await signIn(member.email, "a brand new password", false);
  });
});

describe("API tokens", () => {
  test("a token speaks for its commission until it is revoked, and never as a member", async () => {
    const { member } = await enrol();
    const token = await createApiToken(member, "script");
    expect(await requireCommission(bearer(token))).toEqual({ commissionId: member.commissionId, userId: null });
    await expect(requireMember(bearer(token))).rejects.toMatchObject(UNAUTHENTICATED);
    await revokeApiToken(member.commissionId, (await listApiTokens(member.commissionId))[0].id);
    await expect(requireCommission(bearer(token))).rejects.toMatchObject(UNAUTHENTICATED);
  });

  test("WINNERSET_ADMIN_TOKEN is a token of the default commission, and opens nothing when empty", async () => {
    vi.stubEnv("WINNERSET_ADMIN_TOKEN", "the-operators-own-token");
    expect(await requireCommission(bearer("the-operators-own-token"))).toEqual({
      commissionId: "default",
      userId: null,
    });
    await expect(requireCommission(bearer("the-operators-own-toke"))).rejects.toMatchObject(UNAUTHENTICATED);
    vi.stubEnv("WINNERSET_ADMIN_TOKEN", "");
    for (const token of ["", "undefined", "the-operators-own-token"]) {
      await expect(requireCommission(bearer(token))).rejects.toMatchObject(UNAUTHENTICATED);
    }
    vi.unstubAllEnvs();
  });

  test("wrong tokens are limited by address, and past the limit a guess at the operator's tells nothing", async () => {
    vi.stubEnv("WINNERSET_ADMIN_TOKEN", "the-operators-own-token");
    const made = await createApiToken((await enrol()).member, "script");
    const outcome = (token: string, client: string) =>
      asVisitor(client, () => requireCommission(bearer(token))).then(
        () => "accepted",
        ({ kind }) => kind,
      );
    const atOnce = (token: string, client: string) =>
      Promise.all(Array.from({ length: 100 }, () => outcome(token, client)));

    expect(new Set(await atOnce("the-operators-own-token", "guesser"))).toEqual(new Set(["accepted"]));
    const guesses = await atOnce("a-guess", "guesser");
    expect(new Set(guesses)).toEqual(new Set(["unauthenticated", "too-fast"]));
    expect(guesses.filter((kind) => kind === "unauthenticated").length).toBeLessThan(15);
    expect(await outcome("the-operators-own-token", "guesser")).toBe("too-fast");
    expect(await outcome(made, "guesser")).toBe("accepted");
    expect(await outcome("the-operators-own-token", "another")).toBe("accepted");
    vi.unstubAllEnvs();
  });

  test("the database holds no token, link or password as it was given", async () => {
    const { member } = await enrol();
    const secrets = [
      await createApiToken(member, "x"),
      linkCode(await invite(member.commissionId, "c@example.org")),
      PASSWORD,
    ];
    const stored = JSON.stringify([
      await db().apiToken.findMany(),
      await db().accessLink.findMany(),
      await db().account.findMany(),
    ]);
    for (const secret of secrets) expect(stored).not.toContain(secret);
  });
});

describe("members", () => {
  test("a removed member loses their session, tokens, invitations and place among the signers", async () => {
    const stays = await enrol();
    const { commissionId } = stays.member;
    const goes = await enrol({ commissionId });
    const token = await createApiToken(goes.member, "theirs");
    const code = linkCode(await invite(commissionId, "friend@example.org", goes.member));
    await registerPublicKey(goes.member, generateKeyFile().publicKey);
    await removeMember(stays.member, goes.member.userId);
    expect(await memberOf(goes.cookie)).toBeNull();
    await expect(requireCommission(bearer(token))).rejects.toMatchObject(UNAUTHENTICATED);
    expect(await findLink(code)).toBeNull();
    expect(await commissionSigners(commissionId)).toEqual([]);
  });

  test("a commission keeps one member, even when two remove each other at once", async () => {
    const a = (await enrol()).member;
    const b = (await enrol({ commissionId: a.commissionId })).member;
    await expect(removeMember(a, a.userId)).rejects.toThrow(/yourself/);
    await Promise.allSettled([removeMember(a, b.userId), removeMember(b, a.userId)]);
    expect(await listMembers(a.commissionId)).toHaveLength(1);
  });

  test("a signing key must be a sound one, and nobody else's", async () => {
    const a = (await enrol()).member;
    const b = (await enrol({ commissionId: a.commissionId })).member;
    const { publicKey } = generateKeyFile();
    await registerPublicKey(a, publicKey);
    for (const bad of [publicKey, "00".repeat(32), publicKey.slice(2)]) {
      await expect(registerPublicKey(b, bad)).rejects.toMatchObject({ field: "publicKey" });
    }
    expect(await commissionSigners(a.commissionId)).toEqual([{ name: a.name, publicKey }]);
  });
});
