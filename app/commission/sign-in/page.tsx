import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { TextInput } from "@/components/commission/inputs.tsx";
import { Details } from "@/components/ui/details.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { currentMember } from "../request.ts";
import { signInAction } from "./actions.ts";

export const metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactNode> {
  if (await currentMember()) redirect("/commission");
  return (
    <>
      <PageHeader
        title="Sign in to your commission"
        lead="Only those who run an election need an account. Anyone can read the results and submit a winner set without one."
      />
      <div className="max-w-md">
        <Form action={signInAction} submit="Sign in">
          <TextInput name="email" type="email" label="Email address" autoComplete="username" spellCheck={false} />
          <TextInput name="password" type="password" label="Password" autoComplete="current-password" />
        </Form>
      </div>
      <div className="mt-8 max-w-measure space-y-2">
        <Details summary="I have lost my password">
          <p>
            This site sends no email. Ask its operator for a reset link, which they make with{" "}
            <code>winnerset commission reset-password</code>.
          </p>
        </Details>
        <Details summary="I have no account">
          <p>Ask a member of your commission to invite you, or the site’s operator to set up a new commission.</p>
          <p>If you have just installed this site, open the link that it printed when it started.</p>
        </Details>
      </div>
    </>
  );
}
