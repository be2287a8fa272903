import { randomInt } from "node:crypto";
import type { ReactNode } from "react";
import { ContestsAndRules } from "@/components/commission/announce/contests-and-rules.tsx";
import { Form } from "@/components/commission/form.tsx";
import { SelectInput, TextInput } from "@/components/commission/inputs.tsx";
import { ListingInputs } from "@/components/commission/listing-inputs.tsx";
import { AdvancedInputs } from "@/components/commission/rules/advanced-inputs.tsx";
import { TimeInputs, TimeZoneInput } from "@/components/commission/time-inputs.tsx";
import { VotingInputs } from "@/components/commission/vote/voting-inputs.tsx";
import { Options } from "@/components/ui/fields.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import type { AnnouncementDraft } from "@/lib/announcements/drafts.ts";
import type { AnnouncementSettings } from "@/lib/announcements/settings.ts";
import { wallTimeOf } from "@/lib/commissions/deadline.ts";
import { addressAsTyped, stemOf } from "@/lib/commissions/forms/addresses.ts";
import { announcementValues } from "@/lib/commissions/forms/announcement-values.ts";
import { languages } from "@/lib/runtime/languages.ts";
import { possibleSigners, timeZonesWith } from "../form-options.ts";
import { saveAnnouncementAction } from "./actions.ts";

/** Before the vote nobody can know which lot helps whom, so the site may draw it. */
const drawSeed = (): string => Array.from({ length: 4 }, () => randomInt(1000, 10_000)).join(" ");

interface AnnouncementFormProps {
  settings?: AnnouncementSettings;
  /** Version 0 is a draft that has yet to be saved. */
  draft: Pick<AnnouncementDraft, "id" | "version" | "sharedQuotas">;
}

export async function AnnouncementForm({ settings, draft }: AnnouncementFormProps): Promise<ReactNode> {
  const members = await possibleSigners();
  const { rules, contests } = settings
    ? announcementValues(settings, draft.sharedQuotas)
    : { rules: { lotSeed: drawSeed() }, contests: [] };
  const timeZone = settings && (settings.timeZone ?? "UTC");
  return (
    <>
      <PageHeader
        caption="Step 1 of 2"
        title="Announce an election"
        lead="Say who stands and by what rules, before anyone votes. Nothing is public until you have reviewed it."
      />
      <Form
        action={saveAnnouncementAction}
        submit="Save and review"
        hidden={{ id: draft.id, version: String(draft.version), replaces: settings?.replaces ?? "" }}
      >
        <TextInput name="title" label="Title" hint="Such as “Town council 2031”." defaultValue={settings?.title} />
        <TimeInputs
          label="When voting opens"
          hint="The announcement must be published before then."
          wall={settings ? wallTimeOf(settings.votingOpens, timeZone ?? "UTC") : { date: "", time: "09:00" }}
        >
          <TimeZoneInput zones={timeZonesWith(timeZone)} chosen={timeZone} />
        </TimeInputs>
        <ContestsAndRules contests={contests} rules={rules} members={members} />
        <VotingInputs
          closes={settings?.votingCloses ? wallTimeOf(settings.votingCloses, timeZone ?? "UTC") : undefined}
          boxKey={settings?.boxKey}
        />
        <Section id="listing" title="For the public">
          <SelectInput
            name="language"
            label="Language of the ballot paper, mail and slips"
            hint="The site’s pages follow each visitor’s own. All but English are model-translated."
            defaultValue={settings?.language}
            className="w-64"
          >
            <Options
              labels={Object.fromEntries(
                [...languages()].map(([code, { catalogue }]) => [code, catalogue.language.name]),
              )}
            />
          </SelectInput>
          <ListingInputs
            description={settings?.description}
            contact={settings?.contact}
            unlisted={settings?.unlisted}
          />
        </Section>
        <AdvancedInputs rules={rules} slug={addressAsTyped(settings?.slug, stemOf(settings?.title ?? ""))} path="/a/" />
      </Form>
    </>
  );
}
