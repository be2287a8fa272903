import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { TextInput } from "@/components/commission/inputs.tsx";
import { NewPassword } from "@/components/commission/new-password.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { findLink, type OpenLink } from "@/lib/commissions/access-links.ts";
import { PASSWORD_LENGTH } from "@/lib/commissions/fields.ts";
import { joinAction, resetPasswordAction } from "./actions.ts";

export const metadata = { title: "Set up your account" };

interface LinkProps {
  code: string;
  link: OpenLink;
}

function Join({ code, link }: LinkProps): ReactNode {
  const isFirst = link.purpose === "first";
  return (
    <>
      <PageHeader
        title={
          isFirst ? (
            "Set up your commission"
          ) : (
            <>
              Join <Name>{link.commissionName}</Name>
            </>
          )
        }
        lead={
          isFirst
            ? "You are this site’s first commissioner. You can invite the others afterwards."
            : "As a member you can publish this commission’s elections and sign their results."
        }
      />
      <div className="max-w-md">
        <Form action={joinAction} submit="Create my account" hidden={{ code }}>
          {isFirst && (
            <TextInput
              name="commissionName"
              label="Name of the commission"
              hint="The public sees it on each of your elections."
              defaultValue={link.commissionName}
            />
          )}
          <TextInput
            name="name"
            label="Your name"
            hint="It is public on the results that you sign."
            autoComplete="name"
          />
          <TextInput
            name="email"
            type="email"
            label="Email address"
            hint="You sign in with it. It is not published, and no email is sent."
            autoComplete="username"
            defaultValue={link.email ?? ""}
          />
          <NewPassword label="Password" minLength={PASSWORD_LENGTH.min} />
        </Form>
      </div>
    </>
  );
}

function Reset({ code, link }: LinkProps): ReactNode {
  return (
    <>
      <PageHeader
        title="Choose a new password"
        lead={`For ${link.email}. This signs the account out everywhere else, and revokes its API tokens and open invitations. If someone else knew the old password, check the members and your signing key afterwards.`}
      />
      <div className="max-w-md">
        <Form action={resetPasswordAction} submit="Save and sign in" hidden={{ code }}>
          <NewPassword label="New password" minLength={PASSWORD_LENGTH.min} />
        </Form>
      </div>
    </>
  );
}

export default async function JoinPage(props: {
  searchParams: Promise<{ code?: string | string[] }>;
}): Promise<ReactNode> {
  const code = String((await props.searchParams).code);
  const link = await findLink(code);
  if (link) return link.purpose === "reset" ? <Reset code={code} link={link} /> : <Join code={code} link={link} />;
  return (
    <PageHeader
      title="This link no longer works"
      lead="It has been used, has expired or was copied in part. If you have set up your account, sign in. If not, ask for a new link."
    >
      <LinkButton href="/commission/sign-in">Sign in</LinkButton>
    </PageHeader>
  );
}
