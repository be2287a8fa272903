import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Section } from "@/components/ui/headings.tsx";
import type { FormAction } from "./form-state.ts";
import { Form } from "./form.tsx";

interface CloseEarlyProps {
  action: FormAction;
  slug: string;
  /** Says what is proved best. */
  lead: string;
  submit: string;
}

export function CloseEarly({ action, slug, lead, submit }: CloseEarlyProps): ReactNode {
  return (
    <Section title="You need not wait for the deadline" lead={lead}>
      <Details summary="Close early">
        <Form action={action} submit={submit} hidden={{ slug }}>
          <p className="max-w-measure">
            Submissions end at once, and the public page says so. A result that needs no signatures is certified. This
            cannot be undone, so check first that your own rules promise nobody the full time.
          </p>
        </Form>
      </Details>
    </Section>
  );
}
