"use client";

import { memo, useCallback, type Dispatch, type ReactNode, type SetStateAction } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { Table } from "@/components/ui/table.tsx";
import { useRememberedState } from "@/components/ui/use-form-memory.ts";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { Proposal } from "@/lib/announcements/count/planned.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { counted } from "@/lib/ballots/wording.ts";
import type { ContestValues } from "@/lib/commissions/forms/announcement-values.ts";
import type { RuleSettings } from "@/lib/commissions/forms/rule-parts.ts";
import { readContests } from "../candidates/read-list.ts";
import { SpreadsheetPicker } from "../candidates/spreadsheet-picker.tsx";
import { QuotaInputs } from "../rules/quota-inputs.tsx";
import {
  BlankInputs,
  LotInputs,
  QuorumInputs,
  ScaleInputs,
  SigningInputs,
  type PossibleSigner,
} from "../rules/rule-inputs.tsx";
import { candidatesOf, newCard, savedCards, withList, type Card } from "./cards.ts";
import { ContestCard } from "./contest-card.tsx";

const EXAMPLE = [
  ["contest", "seats", "name", "Employer", "about"],
  ["North ward", "2", "Ana", "Acme", "Nurse"],
  ["North ward", "2", "Bo", "Birch", ""],
  ["South ward", "3", "Chidi", "Acme", "Teacher"],
];

function ExampleSheet(): ReactNode {
  const [headings, ...rows] = EXAMPLE;
  return (
    <Details summary="What the spreadsheet looks like">
      <p className="max-w-measure">
        One candidate in each row. Only “name” is needed. Any column besides “contest”, “seats” and “about” sorts the
        candidates into groups. A made-up example:
      </p>
      <Table
        caption="An example"
        rows={rows}
        columns={headings.map((header, at) => ({ header, cell: (row: string[]) => row[at] }))}
      />
    </Details>
  );
}

interface ListedCardProps {
  card: Card;
  number: number;
  isOnly: boolean;
  isFromFile: boolean;
  members: readonly PossibleSigner[];
  setCards: Dispatch<SetStateAction<Card[]>>;
  makeCard: () => Card;
}

/** With hundreds of contests, a key pressed in one must not redraw the others. */
const ListedCard = memo(function ListedCard({ isOnly, setCards, makeCard, ...props }: ListedCardProps): ReactNode {
  const isThis = ({ key }: Card): boolean => key === props.card.key;
  return (
    <ContestCard
      {...props}
      onChange={(change) => setCards((all) => all.map((card) => (isThis(card) ? { ...card, ...change } : card)))}
      onTable={(listed) => setCards((all) => withList(all, listed, all.find(isThis), makeCard))}
      onRemove={isOnly ? undefined : () => setCards((all) => all.filter((card) => !isThis(card)))}
    />
  );
});

interface ContestsAndRulesProps {
  contests: readonly ContestValues[];
  rules: RuleSettings;
  members: readonly PossibleSigner[];
  /** For a plan, which has one contest. */
  proposal?: Proposal;
}

export function ContestsAndRules({ contests, rules, members, proposal }: ContestsAndRulesProps): ReactNode {
  const isFromFile = proposal !== undefined;
  const [cards, setCards] = useRememberedState("contests", () =>
    contests[0]?.rows.length > 0 ? savedCards(contests) : [newCard("first", rules)],
  );
  // No counter, since cards come back after a reload.
  const makeCard = useCallback(() => newCard(`added-${Math.random().toString(36).slice(2)}`, rules), [rules]);
  const candidates = cards.flatMap(candidatesOf);
  const isShared = cards.length > 1;

  async function takeFile(file: File): Promise<string> {
    const listed = await readContests(file);
    if (isFromFile && listed.length > 1) throw new InputError("List the candidates of one contest.");
    // A file without contests is meant for the only one, whatever it holds already.
    const isSpare = (card: Card): boolean =>
      listed[0].title === null || isFromFile
        ? !isShared || candidatesOf(card).length === 0
        : !card.title && !candidatesOf(card).length;
    setCards((all) => withList(all, listed, all.find(isSpare), makeCard));
    const count = listed.reduce((sum, contest) => sum + contest.candidates.length, 0);
    return `Read ${counted(count, "candidate")} in ${counted(listed.length, "contest")} from ${file.name}.`;
  }

  return (
    <>
      <Section
        id="contests"
        title={isFromFile ? "Seats and candidates" : "Contests and candidates"}
        lead={
          isFromFile
            ? "Each candidate below can win a seat. Remove whatever is none, such as an id, an age or a side question."
            : "A contest fills the seats of one body or district. Type its candidates, or take them all from a spreadsheet."
        }
      >
        <div>
          <SpreadsheetPicker onFile={takeFile} />
          <ExampleSheet />
        </div>
        <div className="max-w-4xl space-y-2">
          {cards.map((card, index) => (
            <ListedCard
              key={card.key}
              card={card}
              number={index + 1}
              isOnly={!isShared}
              isFromFile={isFromFile}
              members={members}
              setCards={setCards}
              makeCard={makeCard}
            />
          ))}
        </div>
        {useHydrated() && !isFromFile && (
          <Button type="button" variant="secondary" onClick={() => setCards([...cards, makeCard()])}>
            Add another contest
          </Button>
        )}
      </Section>
      <Section
        id="rules"
        title="Rules"
        lead={isShared ? "They hold in every contest, unless you gave one different rules above." : undefined}
      >
        <ScaleInputs
          rules={rules}
          hint={
            proposal?.isScaleInDoubt
              ? `Choose what the ballot offered. The scores in your file fit ${proposal.scale?.replace("..", " to ")}.`
              : undefined
          }
        />
        <BlankInputs rules={rules} />
        <QuotaInputs quotas={rules.quotas} candidates={candidates} isShared={isShared} />
        <QuorumInputs rules={rules} />
        <LotInputs rules={rules} names={isShared ? null : candidates.map(({ name }) => name)} isFromFile={isFromFile} />
        <SigningInputs rules={rules} members={members} />
      </Section>
    </>
  );
}
