"use client";

import { useState, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Checkbox, Radios } from "@/components/ui/choices.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { TextAreaField, TextField } from "@/components/ui/fields.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { recall, remember } from "@/components/ui/tab-memory.ts";
import { Table } from "@/components/ui/table.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { askSite } from "@/lib/envelopes/ask-site.ts";
import type { ReadRoll } from "@/lib/readers/lists/read-roll.ts";
import type { QueryKind, RollQuery } from "@/lib/vote/roll-queries.ts";
import { useRequest } from "./use-request.ts";

const SHOWN = { voters: 5, queries: 20 };

const QUESTIONS: Record<QueryKind, readonly [question: string, add: string, skip: string]> = {
  sameVoter: [
    "These look like voters who are listed twice",
    "They are different people: add them",
    "Leave out the repeats",
  ],
  sameAddress: ["These share an address with another voter", "They are different people: add them", "Leave them out"],
  sameName: ["These share a name with another voter", "They are different people: add them", "Leave them out"],
  badAddress: ["These addresses cannot be right", "Add them with no address, for a slip", "Leave them out for now"],
};

interface AddVotersProps {
  slug: string;
  contests: readonly { readonly slug: string; readonly title: string }[];
}

type Checked = ReadRoll & { readonly queries: readonly RollQuery[] };

function Preview({ roll, contests }: Pick<AddVotersProps, "contests"> & { roll: Checked }): ReactNode {
  const titleOf = (slug: string): string => contests.find((contest) => contest.slug === slug)?.title ?? slug;
  const withAddress = roll.voters.filter(({ email }) => email).length;
  return (
    <>
      <p role="status" className="font-semibold">
        Read {counted(roll.voters.length, "voter")}, {formatCount(withAddress)} with an address.
        {roll.voters.length > SHOWN.voters && " These are the first."}
      </p>
      <Table
        caption="The first voters that were read"
        stack
        rows={roll.voters.slice(0, SHOWN.voters)}
        columns={[
          { header: "Name", rowHeader: true, cell: ({ name }) => <Name>{name}</Name> },
          { header: "Address", cell: ({ email }) => <Name>{email ?? "None"}</Name> },
          { header: "Contests", cell: (voter) => <Name>{voter.contests?.map(titleOf).join("; ") ?? "All"}</Name> },
        ]}
      />
    </>
  );
}

function Query({
  kind,
  roll,
  onAnswer,
}: {
  kind: QueryKind;
  roll: Checked;
  onAnswer: (answer: string) => void;
}): ReactNode {
  const queries = roll.queries.filter((query) => query.kind === kind);
  const [question, add, skip] = QUESTIONS[kind];
  const list = (
    <ul className="list-disc ps-5">
      {queries.slice(0, SHOWN.queries).map(({ voter, message }) => (
        <li key={voter}>
          Row {roll.rows[voter]}: <Name>{message}</Name>
        </li>
      ))}
      {queries.length > SHOWN.queries && <li>And {formatCount(queries.length - SHOWN.queries)} more.</li>}
    </ul>
  );
  const options = [
    { value: "skip", label: skip },
    { value: "add", label: add },
  ];
  return (
    <Radios
      name={kind}
      label={question}
      hint={list}
      options={options}
      onChange={({ target }) => onAnswer(target.value)}
    />
  );
}

/** The browser reads the list, so the site gets names, addresses and contests, and no other column. */
export function AddVoters({ slug, contests }: AddVotersProps): ReactNode {
  const { errors, isBusy, run } = useRequest();
  const [roll, setRoll] = useState<Checked>();
  const [answers, setAnswers] = useState<Partial<Record<QueryKind, string>>>({});
  const [mayAllVote, setMayAllVote] = useState(false);
  const [added, setAdded] = useState<number>();
  const [site, memoryKey] = [{ origin: "", slug }, `roll ${slug}`];
  const kinds = [...new Set(roll?.queries.map(({ kind }) => kind))];

  const read = (input: Blob | string): Promise<void> =>
    run(async () => {
      await import("@/components/check/verify/without-eval.ts");
      const list = await (await import("@/lib/readers/lists/read-roll.ts")).readRoll(input, contests);
      const answer = await askSite(site, "roll/check", { body: { voters: list.voters } });
      setRoll({ ...list, ...((await answer.json()) as Pick<Checked, "queries">) });
      setAnswers({});
      // A column that is not read may say that someone has lapsed, or has several votes.
      setMayAllVote(list.unread.length === 0);
      setAdded(undefined);
    });

  const add = (): Promise<void> =>
    run(async () => {
      if (!mayAllVote || kinds.some((kind) => !answers[kind]))
        throw new InputError("Answer each question, or go back and correct the list.");
      const answer = await askSite(site, "roll", { body: { voters: roll?.voters, answers, codes: "later" } });
      setAdded(((await answer.json()) as { voters: unknown[] }).voters.length);
      remember(memoryKey, null);
      setRoll(undefined);
    });

  if (!useHydrated()) return <noscript>Adding voters needs JavaScript.</noscript>;
  return (
    <div className="max-w-3xl space-y-5" aria-busy={isBusy}>
      <ErrorSummary errors={errors} />
      <div role="status">
        {added !== undefined && <Notice tone="good" title={`${counted(added, "voter")} added`} />}
      </div>
      {roll ? (
        <>
          <Preview roll={roll} contests={contests} />
          {roll.unread.length > 0 && (
            <Checkbox
              name="mayAllVote"
              label="Everyone in this list may vote, and has one vote"
              hint={
                <>
                  These columns were not read: <NameList names={roll.unread} layout="inline" />.
                </>
              }
              checked={mayAllVote}
              onChange={({ target }) => setMayAllVote(target.checked)}
            />
          )}
          {kinds.map((kind) => (
            <Query
              key={kind}
              kind={kind}
              roll={roll}
              onAnswer={(answer) => setAnswers({ ...answers, [kind]: answer })}
            />
          ))}
          <ButtonRow>
            <Button onClick={add}>Add them to the roll</Button>
            <Button variant="secondary" onClick={() => setRoll(undefined)}>
              Go back
            </Button>
          </ButtonRow>
        </>
      ) : (
        <>
          <TextAreaField
            name=""
            id="voters"
            label="Paste the voters"
            hint={`One a line, each with their address if they have one.${contests.length > 1 ? " If voters have different contests, paste columns headed name, email and contests." : ""}`}
            rows={6}
            defaultValue={recall<string>(memoryKey)}
            onChange={({ target }) => remember(memoryKey, target.value)}
          />
          <Button
            variant="secondary"
            onClick={() => read((document.getElementById("voters") as HTMLTextAreaElement).value)}
          >
            Read the list
          </Button>
          <TextField
            type="file"
            name=""
            id="rollFile"
            label="Or choose a spreadsheet"
            hint="A CSV or Excel file."
            onChange={async ({ target }) => {
              if (target.files?.[0]) await read(target.files[0]);
              target.value = "";
            }}
          />
        </>
      )}
    </div>
  );
}
