import { LIMITS } from "@/lib/ballots/limits.ts";
import { t } from "@/lib/language/translate.ts";
import type { VerifierRequest } from "./worker/messages.ts";

const MAX_SAVED_BYTES = 64 * 1024 ** 2;
const ADDRESS_PATH = /\/(?:e|a|api\/v1\/elections|api\/v1\/announcements)\/[\w-]+/;

/** The page may ask its own site alone, so another site's election has to come as a file. */
function ownAddress(typed: string): string {
  if (/^[\w-]+$/.test(typed)) return `/e/${typed}`;
  const whole = /^(https?:\/)?\//i.test(typed) ? typed : `${location.protocol}//${typed}`;
  const url = URL.canParse(whole, location.href) ? new URL(whole, location.href) : null;
  if (!url || !ADDRESS_PATH.test(url.pathname)) {
    throw new Error(t("check.errors.notAnAddress", { address: `${location.origin}/e/council-2030` }));
  }
  if (url.host === location.host) return url.pathname;
  throw new Error(t("check.errors.otherSite", { site: url.host }));
}

/** A receipt names its election, so that its holder need not. */
function addressInReceipt(receipt = ""): string | undefined {
  return /"checkpoint":\s*"[^"\\]*?(\/e\/[\w-]+)\/[0-9a-f]{64}/.exec(receipt)?.[1];
}

const isVotersReceipt = (text: string): boolean => /BEGIN AGE ENCRYPTED FILE|"format":\s*"winnerset-vote"/.test(text);

async function unlocked(receipt: string, code?: string): Promise<string> {
  // On demand, since its ciphers would double the time that the page takes to load.
  const { unlockedText } = await import("@/lib/envelopes/locked-receipt.ts");
  const text = await unlockedText(receipt, code);
  if (text === null) throw new Error(t("check.errors.receiptLocked"));
  return text;
}

/** `missing` is the error for a form that names nothing to verify. */
export async function readRequest(form: FormData, missing: string): Promise<VerifierRequest> {
  const files = (name: string): File[] =>
    form.getAll(name).filter((file): file is File => file instanceof File && file.name !== "");
  const text = (name: string): string | undefined => String(form.get(name) ?? "").trim() || undefined;
  function texts(name: "receipts" | "saved", limit: number): Promise<string[]> {
    const large = files(name).find(({ size }) => size > limit);
    if (large) throw new Error(t(`check.errors.tooLarge.${name}`, { file: large.name }));
    return Promise.all(files(name).map((file) => file.text()));
  }

  const given = [await texts("receipts", LIMITS.receiptBytes), await texts("saved", MAX_SAVED_BYTES)];
  const [receipts, saved] = given.map((list) => list.filter((one) => !isVotersReceipt(one)));
  const votes = given.flat().filter(isVotersReceipt);
  const copies = saved.filter((one) => one.trimStart().startsWith("{"));
  if (copies.length > 1) throw new Error(t("check.errors.twoCopies"));
  const typed = text("address");
  const onSite = form.has("election") ? (text("election") ?? addressInReceipt(receipts.at(0))) : undefined;
  const bundle = files("bundle").at(0) ?? (typed ? ownAddress(typed) : onSite);
  if (!bundle) throw new Error(missing);
  return {
    bundle,
    receipts,
    votes: await Promise.all(votes.map((one) => unlocked(one, text("code")))),
    checkpoints: saved.filter((one) => !copies.includes(one)),
    announcementCopy: copies.at(0),
    key: text("key"),
    fingerprint: text("fingerprint"),
    announcement: text("announcement"),
  };
}
