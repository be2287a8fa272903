import type { ReactNode } from "react";
import { Confirm } from "@/components/commission/confirm.tsx";
import { Form } from "@/components/commission/form.tsx";
import { TextInput } from "@/components/commission/inputs.tsx";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Time } from "@/components/ui/time.tsx";
import { listApiTokens } from "@/lib/commissions/api-tokens.ts";
import { signedInMember } from "../request.ts";
import { createTokenAction, revokeTokenAction } from "./actions.ts";

export const metadata = { title: "API tokens" };

export default async function TokensPage(): Promise<ReactNode> {
  const tokens = await listApiTokens((await signedInMember()).commissionId);
  return (
    <>
      <PageHeader
        title="API tokens"
        lead={
          <>
            A token lets a program publish and manage your elections through <Link href="/docs/api">the API</Link>. You
            need none to use this site in a browser.
          </>
        }
      />
      {tokens.length === 0 ? (
        <EmptyState title="Your commission has no tokens" />
      ) : (
        <Table
          caption="Tokens in use"
          stack
          rows={tokens}
          columns={[
            { header: "For", rowHeader: true, cell: ({ name }) => <Name>{name}</Name> },
            { header: "Made by", cell: ({ madeBy }) => <Name>{madeBy}</Name> },
            { header: "Made on", cell: ({ createdAt }) => <Time at={createdAt} zone="UTC" format="date" /> },
            {
              header: "Access",
              cell: ({ id, name }) => (
                <Confirm key={id} verb="Revoke" subject={name} id={id} action={revokeTokenAction}>
                  Any program that uses this token is refused from now on.
                </Confirm>
              ),
            },
          ]}
        />
      )}
      <Section title="Make a token">
        <Form action={createTokenAction} submit="Make a token">
          <TextInput
            name="name"
            label="What it is for"
            hint="So that you know later which one to revoke."
            className="max-w-md"
          />
        </Form>
      </Section>
    </>
  );
}
