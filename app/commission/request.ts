// What the pages and actions of this section need to know of the request that they serve.
import { parseSetCookieHeader, toCookieOptions } from "better-auth/cookies";
import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { sessionMember, type Member } from "@/lib/commissions/session.ts";
import { settings } from "@/lib/runtime/settings.ts";

export const currentMember = cache(async (): Promise<Member | null> => {
  const request = new Headers(await headers());
  request.set("cookie", await cookieHeader());
  return sessionMember(request);
});

/** Every page that is not public starts with this: a layout does not guard the pages inside it. */
export async function signedInMember(): Promise<Member> {
  return (await currentMember()) ?? redirect("/commission/sign-in");
}

/** The address in the commissioner's own browser, which a proxy may have hidden from the request's URL. */
async function browserOrigin(): Promise<string> {
  const request = await headers();
  const origin = request.get("origin");
  if (origin && URL.canParse(origin)) return origin;
  return `${request.get("x-forwarded-proto") === "https" ? "https" : "http"}://${request.get("host")}`;
}

export async function linkOrigin(): Promise<string> {
  return settings().publicUrl ?? browserOrigin();
}

export async function isOverHttps(): Promise<boolean> {
  return (await browserOrigin()).startsWith("https:");
}

/** With any cookie that an action has just set, which the request's own header lacks. */
export async function cookieHeader(): Promise<string> {
  return (await cookies()).toString();
}

export async function passOnCookies(response: Headers): Promise<void> {
  const jar = await cookies();
  for (const line of response.getSetCookie()) {
    for (const [name, cookie] of parseSetCookieHeader(line)) jar.set(name, cookie.value, toCookieOptions(cookie));
  }
}
