import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { TextInput } from "@/components/commission/inputs.tsx";
import { KeyMaker } from "@/components/commission/signing/key-maker.tsx";
import { NewPassword } from "@/components/commission/new-password.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { PASSWORD_LENGTH } from "@/lib/commissions/fields.ts";
import { signedInMember } from "../request.ts";
import { changePasswordAction, registerKeyAction } from "./actions.ts";

export const metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const { name, email, publicKey } = await signedInMember();
  return (
    <>
      <PageHeader
        title="Your account"
        lead={
          <>
            <Name>{name}</Name>, signed in as <Name>{email}</Name>
          </>
        }
      />
      <Section
        id="key"
        title="Signing key"
        lead="You need a key only if commissioners are to sign an election’s result. Register it before that election is published."
      >
        {publicKey && (
          <div className="max-w-measure space-y-2">
            <h3>Your public key</h3>
            <Copyable text={publicKey} label="Copy your public key" />
            <p>
              A new key replaces this one for future elections only. Keep the old file until every election that names
              it is certified.
            </p>
          </div>
        )}
        <KeyMaker register={registerKeyAction} />
        <Details summary="Register a key made on the command line">
          <Form action={registerKeyAction} submit="Register this public key" variant="secondary">
            <TextInput
              name="publicKey"
              label="Public key"
              hint={
                <>
                  The 64 characters that <code>winnerset keygen</code> prints. Never paste from inside the key file.
                </>
              }
              autoComplete="off"
              spellCheck={false}
            />
          </Form>
        </Details>
      </Section>
      <Section title="Change your password">
        <div className="max-w-md">
          <Form action={changePasswordAction} submit="Change my password" variant="secondary">
            <TextInput
              name="currentPassword"
              type="password"
              label="Current password"
              autoComplete="current-password"
            />
            <NewPassword label="New password" minLength={PASSWORD_LENGTH.min} />
          </Form>
        </div>
      </Section>
    </>
  );
}
