import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { FormAction } from "./form-state.ts";
import { Form } from "./form.tsx";

interface ConfirmProps {
  /** Such as "Remove". */
  verb: string;
  /** The name of what goes, for those who hear the control without its row. */
  subject: string;
  id: string;
  action: FormAction;
  /** What will follow. */
  children: ReactNode;
}

/** A step that cannot be undone takes two clicks. */
export function Confirm({ verb, subject, id, action, children }: ConfirmProps): ReactNode {
  return (
    <Details
      summary={
        <>
          {verb}
          <span className="sr-only">
            {" "}
            <Name>{subject}</Name>
          </span>
        </>
      }
    >
      <p className="max-w-xs text-sm">{children}</p>
      <Form action={action} submit={`Yes, ${verb.toLowerCase()}`} variant="danger" small hidden={{ id }} />
    </Details>
  );
}
