import type { ReactNode } from "react";
import { DateAndTimeInputs, TimeZoneInput } from "@/components/commission/deadline-inputs.tsx";
import { Form } from "@/components/commission/form.tsx";
import { wallTimeOf } from "@/lib/commissions/deadline.ts";
import { saveDeadlineAction } from "../../actions.ts";
import { ownDraft, StepHeader, type DraftPageProps } from "../../steps.tsx";

export const metadata = { title: "Set the deadline" };

export default async function DeadlinePage(props: DraftPageProps): Promise<ReactNode> {
  const draft = await ownDraft(props);
  const { deadline, timeZone = deadline && "UTC" } = draft.settings;
  const zones = [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC", timeZone ?? "UTC"])];
  return (
    <>
      <StepHeader
        draft={draft}
        step="deadline"
        title="Set the deadline"
        lead="Until then anyone may submit a winner set. At the deadline the best one wins. You can move it later, in public, but never earlier."
      />
      <Form action={saveDeadlineAction} submit="Save and continue" hidden={{ id: draft.id }}>
        <DateAndTimeInputs
          wall={deadline && timeZone ? wallTimeOf(deadline, timeZone) : undefined}
          timeHint="Midnight (00:00) is the start of the date. For its end, enter 23:59."
        />
        <TimeZoneInput zones={zones} chosen={timeZone} />
      </Form>
    </>
  );
}
