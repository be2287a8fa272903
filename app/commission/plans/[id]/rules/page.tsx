import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ContestsAndRules } from "@/components/commission/announce/contests-and-rules.tsx";
import { Form } from "@/components/commission/form.tsx";
import { TextInput } from "@/components/commission/inputs.tsx";
import { ListingInputs } from "@/components/commission/listing-inputs.tsx";
import { AdvancedInputs } from "@/components/commission/rules/advanced-inputs.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { proposalOf } from "@/lib/announcements/count/planned.ts";
import { addressAsTyped, stemOf } from "@/lib/commissions/forms/addresses.ts";
import { planValues } from "@/lib/commissions/forms/save-plan.ts";
import { savePlanAction } from "../../../count/actions.ts";
import { possibleSigners } from "../../../form-options.ts";
import { ownPlan, type PlanPageProps } from "../../own-plan.ts";
import { ReaderMessages } from "@/components/frame/reader-messages.tsx";

export const metadata = { title: "Choose the rules" };

export default async function PlanRulesPage(props: PlanPageProps): Promise<ReactNode> {
  const { plan, announcement, uploads } = await ownPlan(props);
  if (announcement) notFound();
  const { title, slug } = plan.settings;
  const proposal = proposalOf(uploads);
  const contest = planValues(plan.settings, proposal);
  // Other files propose other candidates, so what was typed for the earlier ones is not brought back.
  const hidden = { id: plan.id, version: String(plan.version), uploads: uploads.map(({ id }) => id).join() };
  return (
    <>
      <PageHeader
        title="Choose the rules"
        lead="Enter those that you told the voters. This site shows you no winners and no totals until you publish, so that rules are not picked for their outcome."
      />
      <Form key={JSON.stringify(hidden)} action={savePlanAction} submit="Save and review" hidden={hidden}>
        <TextInput name="title" label="Title" hint="Such as “Town council 2031”." defaultValue={title} />
        <ReaderMessages>
          <ContestsAndRules
            contests={[contest]}
            rules={contest.rules}
            members={await possibleSigners()}
            proposal={proposal}
          />
        </ReaderMessages>
        <Section title="For the public">
          <ListingInputs {...plan.settings} />
        </Section>
        <AdvancedInputs rules={contest.rules} slug={addressAsTyped(slug, stemOf(title ?? ""))} path="/e/" />
      </Form>
    </>
  );
}
