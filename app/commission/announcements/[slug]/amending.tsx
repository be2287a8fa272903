import type { ReactNode } from "react";
import { openDeadlines } from "@/components/announcement/progress.ts";
import { standingNames } from "@/components/announcement/wording.ts";
import { ExtensionForm } from "@/components/commission/extension-form.tsx";
import { Form } from "@/components/commission/form.tsx";
import { CheckboxInput, SelectInput, TextInput } from "@/components/commission/inputs.tsx";
import { ListingForm } from "@/components/commission/listing-inputs.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import {
  cancelAnnouncementAction,
  extendContestsAction,
  saveAnnouncementListingAction,
  withdrawCandidateAction,
} from "../actions.ts";

const PUBLIC_REASON = "It is published with today’s date, and cannot be changed.";

export function Amending({ announcement }: { announcement: AnnouncementView }): ReactNode {
  const { slug, contests, cancellation } = announcement;
  const [earliest] = openDeadlines(announcement);
  const uncounted = contests.filter((contest) => awaitsBallots(contest) || contest.state === "unopposed");
  return (
    <Section title="If something changes">
      <div className="space-y-2">
        {earliest && (
          <Details summary="Extend the deadline of every open contest">
            <ExtensionForm action={extendContestsAction} slug={slug} {...earliest} />
          </Details>
        )}
        {uncounted.length > 0 && (
          <Details summary="Withdraw a candidate">
            <Form action={withdrawCandidateAction} submit="Withdraw this candidate" variant="danger" hidden={{ slug }}>
              <SelectInput
                name="candidate"
                label="Who withdraws"
                hint="They can then win no seat, and a quota that needs them is relaxed in public. An unopposed winner resigns, and stays on the certificate. This cannot be undone."
              >
                <option value="">Choose a candidate</option>
                {uncounted.map((contest) => (
                  <optgroup key={contest.slug} label={contest.title}>
                    {(contest.sitting ?? standingNames(contest)).map((name) => (
                      <option key={name} value={`${contest.slug} ${name}`}>
                        {name}
                      </option>
                    ))}
                  </optgroup>
                ))}
              </SelectInput>
              <TextInput name="withdrawalReason" label="Reason for the withdrawal" hint={PUBLIC_REASON} />
            </Form>
          </Details>
        )}
        <ListingForm action={saveAnnouncementListingAction} of={announcement} />
        {!cancellation && (
          <Details summary="Cancel the whole election">
            {contests.some(
              ({ state, election }) => election && state !== "void" && state !== "unopposed" && state !== "inquorate",
            ) ? (
              <p className="max-w-measure">Some contests have been counted. Void each on its own page first.</p>
            ) : (
              <Form action={cancelAnnouncementAction} submit="Cancel the election" variant="danger" hidden={{ slug }}>
                <p className="max-w-measure">
                  The announcement stays public, marked as cancelled. To correct a rule or add a candidate, cancel it;
                  you can then announce again from a copy.
                </p>
                <TextInput name="cancelReason" label="Reason for cancelling" hint={PUBLIC_REASON} />
                <CheckboxInput name="understood" label="I understand that this cannot be undone." />
              </Form>
            )}
          </Details>
        )}
      </div>
    </Section>
  );
}
