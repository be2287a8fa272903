// When people vote, and where, from the announcement's form.
import type { FormState } from "@/components/commission/form-state.ts";
import type { AnnouncementSettings } from "@/lib/announcements/settings.ts";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { FieldError } from "@/lib/commissions/field-error.ts";
import type { SentForm } from "@/lib/commissions/forms/sent-form.ts";
import { futureTimeOrQuestion, isClear, zoneToShow, type SentTime } from "../deadline-form.ts";

type When = Pick<AnnouncementSettings, "votingOpens" | "votingCloses" | "boxKey" | "timeZone">;

const CLOSES = "closes.date";

/** The form can ask about one time. Where it asked about the opening, that answer settles the zone's rules for both. */
async function closingOrQuestion(opening: SentTime, closing: SentTime): Promise<string | FormState> {
  const answer = await futureTimeOrQuestion(closing).catch((error: unknown) => {
    throw isInputError(error) ? new FieldError(CLOSES, `The close of voting: ${error.message}`) : error;
  });
  if (typeof answer === "string" || isClear(opening)) return answer;
  throw new FieldError(CLOSES, "The clocks change at the hour when voting closes. Choose another time.");
}

/** Undefined where it has left a fault on the form. */
export async function whenOrQuestion(form: SentForm, opening: SentTime): Promise<When | FormState | undefined> {
  const votingOpens = await form.attempt("date", () => futureTimeOrQuestion(opening));
  if (typeof votingOpens === "object") return votingOpens;
  const [isOnSite, boxKey] = [form.text("way") === "site", form.text("boxKey")];
  if (isOnSite && !boxKey) form.refuse("boxKey", "Choose the key file that you saved, to show that you hold it.");
  if (isOnSite && !form.text("keyCopied"))
    form.refuse("keyCopied", "Give a second person a copy of the box key, and say so.");
  if (votingOpens === undefined) return undefined;
  const timeZone = zoneToShow(opening);
  if (!isOnSite) return { votingOpens, timeZone };

  const browserMoments = isClear(opening) ? form.text("closes.browserMoments") : "";
  const closing = { ...opening, timeZone, browserMoments, date: form.text(CLOSES), time: form.text("closes.time") };
  const votingCloses = await form.attempt(CLOSES, () => closingOrQuestion(opening, closing));
  if (typeof votingCloses !== "string") return votingCloses;
  if (Date.parse(votingCloses) <= Date.parse(votingOpens)) form.refuse(CLOSES, "Voting must close after it opens.");
  return { votingOpens, votingCloses, boxKey, timeZone: zoneToShow(closing) };
}
