import type { ReactNode } from "react";
import { PART_NAMES, type RulePart } from "@/lib/commissions/forms/rule-parts.ts";
import { t } from "@/lib/language/translate.ts";
import { CheckboxesInput, FoldedInputs } from "../inputs.tsx";
import { QuotaInputs } from "../rules/quota-inputs.tsx";
import {
  BlankInputs,
  LotInputs,
  MethodInputs,
  QuorumInputs,
  ScaleInputs,
  SigningInputs,
  type PossibleSigner,
} from "../rules/rule-inputs.tsx";
import { candidatesOf, type Card } from "./cards.ts";

interface OwnRulesProps {
  card: Card;
  members: readonly PossibleSigner[];
  onChange: (change: Partial<Card>) => void;
}

/** The parts of the rules in which one contest differs from the others. */
export function OwnRules({ card, members, onChange }: OwnRulesProps): ReactNode {
  const { differs, rules } = card;
  const shared = { rules, prefix: `${card.key}.` };
  const candidates = candidatesOf(card);
  const inputs: Record<RulePart, ReactNode> = {
    scale: <ScaleInputs {...shared} />,
    blank: <BlankInputs {...shared} />,
    quotas: <QuotaInputs quotas={rules.quotas} candidates={candidates} prefix={shared.prefix} />,
    quorum: <QuorumInputs {...shared} />,
    lot: <LotInputs {...shared} names={candidates.map(({ name }) => name)} />,
    signing: <SigningInputs {...shared} members={members} />,
    method: <MethodInputs {...shared} />,
  };
  return (
    <FoldedInputs summary="Different rules for this contest" fields={[]} open={differs.length > 0}>
      <CheckboxesInput
        name={`${shared.prefix}differs`}
        label="This contest has its own"
        hint="In all else it follows the rules below."
        columns
        options={PART_NAMES.map((value) => ({
          value,
          label: value === "method" ? "Advanced settings" : t(`rules.labels.${value}`),
        }))}
        defaultValues={differs}
        onChange={({ target: { value, checked } }) =>
          onChange({ differs: PART_NAMES.filter((part) => (part === value ? checked : differs.includes(part))) })
        }
      />
      {differs.map((part) => (
        <div key={part}>{inputs[part]}</div>
      ))}
    </FoldedInputs>
  );
}
