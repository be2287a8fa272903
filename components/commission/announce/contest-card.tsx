"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { FieldNotes } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { isUnopposed } from "@/lib/commissions/forms/candidate-rows.ts";
import type { ListedContest } from "@/lib/readers/lists/read-list.ts";
import { CandidateTable } from "../candidates/candidate-table.tsx";
import { listProblem, readContests } from "../candidates/read-list.ts";
import { FoldedInputs, TextAreaInput, TextInput, useFaultyFields, useFieldError } from "../inputs.tsx";
import { RemoveButton } from "../remove-button.tsx";
import type { PossibleSigner } from "../rules/rule-inputs.tsx";
import { candidatesOf, isTable, type Card } from "./cards.ts";
import { OwnRules } from "./own-rules.tsx";

interface CardProps {
  card: Card;
  onChange: (change: Partial<Card>) => void;
  /** The typed or pasted text proved to be a table, perhaps of several contests. */
  onTable: (contests: ListedContest[]) => void;
}

function TypedCandidates({ card, onChange, onTable }: CardProps): ReactNode {
  const [problem, setProblem] = useState<string>();

  async function read(text: string, isWanted: boolean): Promise<void> {
    try {
      const contests = text.trim() ? await readContests(text) : [{ title: null, candidates: [{ name: "" }] }];
      setProblem(undefined);
      if (isWanted || isTable(contests)) onTable(contests);
    } catch (error) {
      setProblem(listProblem(error));
    }
  }

  return (
    <div className="space-y-3">
      <TextAreaInput
        name={`${card.key}.candidates`}
        label="Candidates"
        hint="One name on each line. You can also paste cells from a spreadsheet, with their headings."
        rows={6}
        dir="auto"
        defaultValue={card.typed ?? ""}
        onChange={({ target, nativeEvent }) => {
          onChange({ typed: target.value });
          setProblem(undefined);
          if ((nativeEvent as InputEvent).inputType === "insertFromPaste") void read(target.value, false);
        }}
      />
      <div role="status" className="max-w-measure empty:hidden">
        <FieldNotes id={`${card.key}.pasted`} error={problem} />
      </div>
      {useHydrated() && (
        <Button type="button" variant="secondary" small onClick={() => read(card.typed ?? "", true)}>
          Add groups, or a line about each
        </Button>
      )}
    </div>
  );
}

interface ContestCardProps extends CardProps {
  number: number;
  members: readonly PossibleSigner[];
  /** It is a plan's, and has no name, description or address of its own. */
  isFromFile?: boolean;
  /** Left out for the only contest. */
  onRemove?: () => void;
}

export function ContestCard({ number, members, isFromFile, onRemove, ...props }: ContestCardProps): ReactNode {
  const { card, onChange } = props;
  const prefix = `${card.key}.`;
  const isOnly = !onRemove;
  const faulty = useFaultyFields(prefix);
  const tableError = useFieldError(`${prefix}candidates`);
  const isOpen = card.isOpen || faulty.length > 0;
  const title = card.title.trim() || `Contest ${number}`;
  const rows = candidatesOf(card);
  const seats = /^\d+$/.test(card.seats.trim()) ? Number(card.seats) : null;
  return (
    <details
      open={isOpen}
      onToggle={({ target, currentTarget }) => target === currentTarget && onChange({ isOpen: currentTarget.open })}
      className="rounded-lg border bg-surface"
    >
      <summary className="cursor-pointer px-4 py-2.5">
        <strong className="mx-1">
          <Name>{title}</Name>
        </strong>{" "}
        <span className="mr-1 text-sm text-muted">
          {seats !== null && `${counted(seats, "seat")}, `}
          {counted(rows.length, "candidate")}
        </span>{" "}
        {seats === null && rows.length > 0 && <Tag tone="warn">Needs its seats</Tag>}{" "}
        {seats !== null && !isFromFile && isUnopposed(rows, seats) && <Tag>Unopposed</Tag>}{" "}
        {card.differs.length > 0 && <Tag tone="info">Own rules</Tag>}
      </summary>
      <div role="group" aria-label={`Contest ${number}`} className="space-y-5 border-t p-4">
        <input type="hidden" name="contest" value={card.key} />
        {!isFromFile && (
          <TextInput
            key={`title ${card.fills}`}
            name={`${prefix}title`}
            label={isOnly ? "Name of the contest (optional)" : "Name of the contest"}
            hint={isOnly ? "Left empty, it takes the title above." : "Such as “Board” or “North ward”."}
            defaultValue={card.title}
            onChange={({ target }) => onChange({ title: target.value })}
          />
        )}
        <TextInput
          key={`seats ${card.fills}`}
          name={`${prefix}seats`}
          inputMode="numeric"
          label="Number of seats"
          defaultValue={card.seats}
          onChange={({ target }) => onChange({ seats: target.value })}
          className="max-w-24"
        />
        {card.typed === null ? (
          <fieldset id={`${prefix}candidates`} className="min-w-0">
            <legend className="font-semibold">Candidates</legend>
            <FieldNotes id={`${prefix}candidates`} error={tableError} />
            <input type="hidden" name={`${prefix}table`} value={JSON.stringify(card.rows)} />
            {isOpen && (
              <CandidateTable
                id={card.key}
                caption={`Candidates of contest ${number}`}
                rows={card.rows}
                isFromFile={isFromFile}
                onChange={(rows) => onChange({ rows })}
              />
            )}
          </fieldset>
        ) : (
          <TypedCandidates {...props} />
        )}
        <FoldedInputs
          summary="Terms of different lengths"
          fields={[`${prefix}terms`]}
          open={card.terms ? true : undefined}
        >
          <TextAreaInput
            name={`${prefix}terms`}
            label="Terms (optional)"
            hint="One on each line with its seats, such as “Three years: 2”. The first goes to the winners who come first in the result’s order."
            rows={3}
            defaultValue={card.terms}
          />
        </FoldedInputs>
        <div className="space-y-2" hidden={isFromFile}>
          {(!isOnly || card.differs.length > 0) && <OwnRules card={card} members={members} onChange={onChange} />}
          <FoldedInputs
            summary="This contest’s description and address"
            fields={[`${prefix}slug`, `${prefix}description`]}
          >
            <TextAreaInput
              name={`${prefix}description`}
              label="About this contest (optional)"
              rows={2}
              defaultValue={card.description}
              onChange={({ target }) => onChange({ description: target.value })}
            />
            <TextInput
              name={`${prefix}slug`}
              label="Address of its result (optional)"
              hint="The last part of its link. Left empty, it is made from its name."
              defaultValue={card.slug}
              onChange={({ target }) => onChange({ slug: target.value })}
              spellCheck={false}
              className="max-w-sm"
            />
          </FoldedInputs>
        </div>
        {onRemove && <RemoveButton subject="this contest" isNamed onClick={onRemove} />}
      </div>
    </details>
  );
}
