import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import type { Listing } from "@/lib/elections/listing.ts";
import type { FormAction } from "./form-state.ts";
import { Form } from "./form.tsx";
import { CheckboxInput, TextAreaInput, TextInput } from "./inputs.tsx";

export function ListingInputs({ description, contact, unlisted }: Partial<Listing>): ReactNode {
  return (
    <>
      <TextAreaInput
        name="description"
        label="Description (optional)"
        hint="What is being elected, and who may vote."
        rows={3}
        defaultValue={description ?? ""}
      />
      <TextInput
        name="contact"
        label="Contact (optional)"
        hint="Whom the public can ask, such as a name with an email address."
        defaultValue={contact ?? ""}
      />
      <CheckboxInput
        name="unlisted"
        label="Leave it off this site’s front page"
        hint="Anyone who has the link can still see it."
        defaultChecked={unlisted}
      />
    </>
  );
}

/** Changes the listing of an election or an announcement that is published. */
export function ListingForm({ action, of }: { action: FormAction; of: Listing & { slug: string } }): ReactNode {
  return (
    <Details summary="Change the description, the contact or the listing">
      <Form action={action} submit="Save" variant="secondary" hidden={{ slug: of.slug }} keep>
        <ListingInputs {...of} />
      </Form>
    </Details>
  );
}
