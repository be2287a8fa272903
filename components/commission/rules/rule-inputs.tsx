// The controls for each part of the rules. A contest that has a part of its own gives them a prefix.
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { counted } from "@/lib/ballots/wording.ts";
import type { RuleSettings } from "@/lib/commissions/forms/rule-parts.ts";
import { CheckboxesInput, RadiosInput, SelectInput, TextAreaInput, TextInput } from "../inputs.tsx";
import { BLANKS, choices, DELTAS, ruleChoices, SCALES, SOLVERS } from "./wording.ts";

interface PartProps {
  rules: RuleSettings;
  prefix?: string;
}

export interface PossibleSigner {
  name: string;
  publicKey: string | null;
}

/** An empty `scale` leaves the choice open. */
export function ScaleInputs({
  rules: { scale = "0..5" },
  prefix = "",
  hint,
}: PartProps & { hint?: string }): ReactNode {
  const isUsual = scale in SCALES || scale === "";
  const [lowest, highest] = isUsual ? [] : scale.split("..");
  return (
    <div className="group space-y-3">
      <RadiosInput
        name={`${prefix}scale`}
        label="The scores that a voter can give each candidate"
        hint={hint}
        options={choices(SCALES)}
        defaultValue={isUsual ? scale : "other"}
      />
      <div className="hidden items-end gap-6 pl-9 group-has-[[value=other]:checked]:flex">
        <TextInput name={`${prefix}lowestScore`} label="Lowest" defaultValue={lowest} className="max-w-24" />
        <TextInput name={`${prefix}highestScore`} label="Highest" defaultValue={highest} className="max-w-24" />
      </div>
    </div>
  );
}

export function BlankInputs({ rules, prefix = "" }: PartProps): ReactNode {
  return (
    <RadiosInput
      name={`${prefix}blank`}
      label="Where a voter leaves a candidate blank, that counts as"
      options={choices(BLANKS)}
      defaultValue={rules.blank ?? "lowest"}
    />
  );
}

export function QuorumInputs({ rules, prefix = "" }: PartProps): ReactNode {
  return (
    <div className="space-y-4">
      <TextInput
        name={`${prefix}eligible`}
        inputMode="numeric"
        label="How many may vote (optional)"
        hint="The result then shows the turnout, and more ballots than this are refused. Leave it empty for a vote on this site, where the roll gives it."
        defaultValue={rules.eligible}
        className="max-w-32"
      />
      <TextInput
        name={`${prefix}quorum`}
        label="Quorum (optional)"
        hint="A number of ballots, or a share of those who may vote, such as 1/3 or 25%. Blank and spoilt ballots count towards it. Below it, nobody is seated."
        defaultValue={rules.quorum}
        className="max-w-32"
      />
    </div>
  );
}

interface LotProps extends PartProps {
  /** Null where the rules serve several contests, which no one order fits. */
  names: readonly string[] | null;
  /** The candidates come from a ballot file, so the votes have been cast. */
  isFromFile?: boolean;
}

export function LotInputs({ rules, prefix = "", names, isFromFile }: LotProps): ReactNode {
  // The form sets a solver whenever it is saved.
  const isUndecided = isFromFile && !rules.solver;
  const lots = {
    listed: {
      label: "By the order in which the candidates are listed here",
      hint:
        isFromFile && "Fair only if that order was drawn or agreed beforehand. Some tools sort their files by votes.",
    },
    ...((names || rules.lot) && {
      order: { label: "By an order that we drew ourselves", hint: "For example, names drawn from a hat." },
    }),
    seed: {
      label: "By a number drawn at random",
      hint: "The order of the candidates is worked out from the number, and anyone can check it.",
    },
  };
  const order = rules.lot ?? names ?? [];
  return (
    <div className="group space-y-3">
      <RadiosInput
        name={`${prefix}lotKind`}
        label="How an exact tie is broken"
        hint="The candidates are put in an order, called the lot. In a tie, the earlier one wins."
        options={choices(lots)}
        defaultValue={(rules.lotSeed && "seed") || (rules.lot && "order") || (isUndecided ? undefined : "listed")}
      />
      <div className="hidden pl-9 group-has-[[value=seed]:checked]:block">
        <TextInput
          name={`${prefix}lotSeed`}
          label="The number drawn"
          hint={`${isFromFile ? "Such as" : "Keep this one, or enter your own, such as"} 20 dice rolled before witnesses. It is published exactly as it stands here.`}
          defaultValue={rules.lotSeed}
          spellCheck={false}
          className="max-w-sm"
        />
      </div>
      <div className="hidden pl-9 group-has-[[value=order]:checked]:block">
        <TextAreaInput
          name={`${prefix}lot`}
          label="The order drawn"
          hint="Every candidate once, one on each line, the first drawn at the top."
          rows={Math.min(12, order.length + 2)}
          defaultValue={order.join("\n")}
          spellCheck={false}
        />
      </div>
    </div>
  );
}

export function SigningInputs(props: PartProps & { members: readonly PossibleSigner[] }): ReactNode {
  const { rules, prefix = "", members } = props;
  const keys = members.flatMap(({ publicKey }) => publicKey ?? []);
  const required = rules.signaturesRequired ?? 0;
  return (
    <div className="group space-y-4">
      <SelectInput
        name={`${prefix}signaturesRequired`}
        label="Signatures needed to certify the result"
        hint={
          <>
            Signers confirm the best set after the deadline; they cannot choose another. Only members who have{" "}
            <Link href="/commission/account#key" target="_blank">
              registered a signing key (new tab)
            </Link>{" "}
            can sign{keys.length === 0 ? ", and nobody has yet." : "."}
          </>
        }
        defaultValue={required}
        className="max-w-sm"
      >
        {Array.from({ length: Math.max(keys.length, required) + 1 }, (_, count) => (
          <option key={count} value={count}>
            {count === 0 ? "None: certify at the deadline" : counted(count, "signature")}
          </option>
        ))}
      </SelectInput>
      <div className="group-has-[option[value='0']:checked]:hidden">
        <CheckboxesInput
          name={`${prefix}signers`}
          label="Who may sign"
          hint="Name more signers than you need if you can: a lost key cannot be replaced after publishing."
          options={members.map(({ name, publicKey }, index) => ({
            value: publicKey ?? String(index),
            label: <Name>{name}</Name>,
            disabled: publicKey === null,
            hint: publicKey === null && "Has no signing key yet.",
          }))}
          defaultValues={rules.signers?.map(({ publicKey }) => publicKey) ?? keys}
        />
      </div>
    </div>
  );
}

export function MethodInputs({ rules, prefix = "" }: PartProps): ReactNode {
  const { rule = "harmonic", delta = "1/2", solver = "auto" } = rules;
  const isUsualDelta = delta in DELTAS;
  return (
    <div className="group space-y-4">
      <RadiosInput name={`${prefix}rule`} label="Counting rule" options={ruleChoices()} defaultValue={rule} />
      <div className="hidden pl-9 group-has-[[value=weighted]:checked]:block">
        <TextInput
          name={`${prefix}weights`}
          label="Weights"
          hint="One positive fraction for each seat, such as 1,1/2,1/3. Or a family: power:P (P from 0 to under 1), inverse-log, or log-power:P (P above 0)."
          defaultValue={rules.weights}
          spellCheck={false}
        />
      </div>
      <RadiosInput
        name={`${prefix}delta`}
        label="How seats are shared between groups of voters"
        options={choices(DELTAS, ["1/2", "1", "other"])}
        defaultValue={isUsualDelta ? delta : "other"}
      />
      <div className="hidden pl-9 group-has-[[value=other]:checked]:block">
        <TextInput
          name={`${prefix}customDelta`}
          label="Δ"
          hint="Above 0 and at most 2, such as 1/3 or 0.7."
          defaultValue={isUsualDelta ? "" : delta}
          className="max-w-32"
        />
      </div>
      <RadiosInput
        name={`${prefix}solver`}
        label="How hard this site searches"
        hint="It submits winner sets as any member of the public can, and is scored in the same way."
        options={choices(SOLVERS)}
        defaultValue={solver}
      />
    </div>
  );
}
