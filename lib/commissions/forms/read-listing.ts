import { electionSettingsSchema } from "../../elections/settings.ts";
import type { Listing } from "../../elections/listing.ts";
import type { SentForm } from "./sent-form.ts";

/** Null where it was left empty, or is at fault. */
export async function readText(form: SentForm, name: "description" | "contact"): Promise<string | null> {
  return (form.text(name).trim() && (await form.field(name, electionSettingsSchema.shape[name]))) || null;
}

export async function readListing(form: SentForm): Promise<Listing> {
  return {
    description: await readText(form, "description"),
    contact: await readText(form, "contact"),
    unlisted: form.text("unlisted") !== "",
  };
}
