import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { Radios } from "@/components/ui/choices.tsx";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import type { ListedVoter } from "@/lib/vote/turnout.ts";
import { checkInAction, removeVoterAction, replaceCodeAction } from "./actions.ts";

interface Props {
  announcement: AnnouncementView;
  canMail: boolean;
}

function codeInWords({ mail, mailError, handedOut }: ListedVoter): ReactNode {
  if (!mail) return handedOut ? { mail: "Mailed", hand: "Handed out" }[handedOut] : "None yet";
  return (
    <>
      <Tag tone={mail === "failed" ? "bad" : "warn"}>{mail === "failed" ? "Mail failed" : "Mail waiting"}</Tag>
      {mailError && (
        <p className="text-sm">
          <Name>{mailError}</Name>
        </p>
      )}
    </>
  );
}

function VoterActions({ announcement: { slug, vote }, canMail, voter }: Props & { voter: ListedVoter }): ReactNode {
  const { id, name, email, voted } = voter;
  const isRunning = vote?.state === "upcoming" || vote?.state === "open";
  if (voted === "online" && !isRunning) return null;
  const ways = [
    { value: "mail", label: "Mail it to this address" },
    { value: "hand", label: "Show it to me" },
  ];
  return (
    <Details
      summary={
        <>
          Manage<span className="sr-only"> {name}</span>
        </>
      }
    >
      {voted !== "online" && (
        <Form
          action={checkInAction}
          submit={voted ? "Take back the check-in" : "Check in for a paper ballot"}
          variant="secondary"
          small
          hidden={{ slug, id, paper: String(!voted) }}
        />
      )}
      {isRunning && voted !== "paper" && (
        <Form
          action={replaceCodeAction}
          submit="Give a new code"
          variant="secondary"
          small
          keep
          hidden={{ slug, id, ...(!canMail && { by: "hand" }) }}
        >
          {voter.handedOut && <p className="text-sm">A new code ends the old one. The number replaced is published.</p>}
          {canMail && (
            <>
              <TextField
                name="email"
                id={`email-${id}`}
                label="Their address"
                defaultValue={email ?? ""}
                autoComplete="off"
              />
              <Radios
                name="by"
                id={`by-${id}`}
                label="The new code"
                options={ways}
                defaultValue={email ? "mail" : "hand"}
              />
            </>
          )}
        </Form>
      )}
      {vote?.state === "upcoming" && (
        <Form action={removeVoterAction} submit="Remove from the roll" variant="danger" small hidden={{ slug, id }} />
      )}
    </Details>
  );
}

export function VoterTable({ voters, ...props }: Props & { voters: readonly ListedVoter[] }): ReactNode {
  const titles = new Map(props.announcement.contests.map(({ slug, title }) => [slug, title]));
  return (
    <Table
      caption="Voters"
      stack
      rows={voters}
      columns={[
        {
          header: "Voter",
          rowHeader: true,
          cell: ({ name, email, contests, isLate }) => (
            <>
              <Name>{name}</Name> {isLate && <Tag>Added late</Tag>}
              {[email, contests?.map((slug) => titles.get(slug)).join("; ")].map(
                (line, at) =>
                  line && (
                    <p key={at} className="text-sm font-normal text-muted">
                      <Name>{line}</Name>
                    </p>
                  ),
              )}
            </>
          ),
        },
        { header: "Code", cell: codeInWords },
        {
          header: "Voted",
          cell: ({ voted }) => (voted ? <Tag tone="good">{voted === "paper" ? "On paper" : "Online"}</Tag> : "No"),
        },
        {
          header: "Actions",
          className: "sm:w-96",
          cell: (voter) => <VoterActions key={voter.id} voter={voter} {...props} />,
        },
      ]}
    />
  );
}
