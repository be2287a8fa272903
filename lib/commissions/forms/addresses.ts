import { z } from "zod";
import { SLUG_PATTERN } from "../../elections/settings.ts";
import { freeAddresses, type TakenAmong } from "../../elections/slugs.ts";
import type { SentForm } from "./sent-form.ts";

const STEM_LENGTH = 70;

/** Empty, the address is made from the title. */
export const addressField = z
  .string()
  .trim()
  .toLowerCase()
  .refine(
    (slug) => slug === "" || SLUG_PATTERN.test(slug),
    "Use up to 80 letters from a to z, digits and hyphens in the address.",
  );

export const addressTaken = (slug: string): string =>
  `The address “${slug}” is in use. Choose another, or leave it empty.`;

export function stemOf(title: string, fallback = "election", length = STEM_LENGTH): string {
  const words = title
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? [fallback];
  return words.join("-").slice(0, length).replace(/-$/, "");
}

/** It starts with its announcement's address, since every commission has a "board" every year. */
export function contestStem(announcement: { slug: string; title: string }, title: string, index: number): string {
  if (title === announcement.title) return announcement.slug.slice(0, STEM_LENGTH);
  const half = STEM_LENGTH / 2;
  return `${stemOf(announcement.slug, undefined, half)}-${stemOf(title, String(index + 1), half)}`;
}

/** An address that came from its title is shown as empty, so that it follows a change of the title. */
export const addressAsTyped = (slug: string | undefined, stem: string): string => (slug === stem ? "" : (slug ?? ""));

/** The address that was typed, or else one from the title. `own` is the one that the draft holds already. */
export async function chooseAddress(form: SentForm, own: string | undefined, takenAmong: TakenAmong): Promise<string> {
  const takenByOthers: TakenAmong = (slugs) => takenAmong(slugs.filter((slug) => slug !== own));
  const typed = await form.field("slug", addressField);
  if (!typed) return (await freeAddresses([stemOf(form.text("title"))], takenByOthers))[0];
  if ((await takenByOthers([typed])).size > 0) form.refuse("slug", addressTaken(typed));
  return typed;
}
