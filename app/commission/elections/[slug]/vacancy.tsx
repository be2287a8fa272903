import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { CheckboxesInput, FoldedInputs, TextInput } from "@/components/commission/inputs.tsx";
import { TimeInputs } from "@/components/commission/time-inputs.tsx";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { Details } from "@/components/ui/details.tsx";
import { zoneName } from "@/components/ui/format-time.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { counted } from "@/lib/ballots/wording.ts";
import { aWeekOn } from "@/lib/commissions/deadline.ts";
import { signerChoices, type SignerChoice } from "@/lib/commissions/forms/vacancy-signers.ts";
import type { Candidate } from "@/lib/elections/election.ts";
import { getElection, type ElectionView } from "@/lib/elections/views/election-view.ts";
import { fillVacancyAction } from "../actions.ts";

const optionsOf = (candidates: readonly Candidate[]): { value: string; label: ReactNode }[] =>
  candidates.map(({ id, name }) => ({ value: id, label: <Name>{name}</Name> }));

function signerHint({ isEarlier, isRegistered }: SignerChoice): string {
  if (!isEarlier) return "A key that is new since the last result.";
  return isRegistered
    ? "A signer of the last result."
    : "A signer of the last result, with a key that no member has now.";
}

async function Signers({ latest: { commissionId, manifest } }: { latest: ElectionView }): Promise<ReactNode> {
  if (manifest.signaturesRequired === 0) return null;
  const choices = await signerChoices(commissionId, manifest);
  return (
    <FoldedInputs
      summary="Change who signs"
      fields={["signers"]}
      open={choices.some(({ isRegistered }) => !isRegistered)}
    >
      <input type="hidden" name="asksSigners" value="on" />
      <CheckboxesInput
        name="signers"
        label="Who may sign"
        hint={`The result needs ${counted(manifest.signaturesRequired, "signature")}. Untick whoever has left or has lost their key: for each, a new key can sign. At least one signature must be by a signer of the last result, with the key that they had then.`}
        options={choices.map((choice) => ({
          value: choice.publicKey,
          label: <Name>{choice.name}</Name>,
          hint: signerHint(choice),
        }))}
        defaultValues={manifest.signers.map(({ publicKey }) => publicKey)}
      />
    </FoldedInputs>
  );
}

function VacancyForm({ latest }: { latest: ElectionView }): ReactNode {
  const { slug, timeZone, now, candidates, rules, record } = latest;
  const sitting = candidates.filter((_, index) => record.winnerSet.includes(index));
  const others = candidates.filter((_, index) => !record.winnerSet.includes(index) && !rules.exclude.includes(index));
  if (others.length === 0)
    return <p className="max-w-measure">No candidate is left to take a seat. It needs a new vote.</p>;
  return (
    <Details summary="Fill a vacant seat">
      <Form action={fillVacancyAction} submit="Fill the seat" hidden={{ slug, timeZone }}>
        <CheckboxesInput
          name="leaving"
          label="Who leaves"
          hint="If the quotas cannot be met without them, they are relaxed in public, as little as possible."
          columns
          options={optionsOf(sitting)}
        />
        <FoldedInputs summary="Some other candidates can no longer serve" fields={["unavailable"]}>
          <CheckboxesInput name="unavailable" label="Who cannot serve" columns options={optionsOf(others)} />
        </FoldedInputs>
        <Signers latest={latest} />
        <TextInput name="reason" label="Reason for the vacancy" hint="It is published, and cannot be changed." />
        <TimeInputs
          label={`Deadline, in ${zoneName(timeZone)}`}
          hint="Until then anyone may propose a successor. The best one takes the seat."
          wall={aWeekOn(now, timeZone)}
        />
      </Form>
    </Details>
  );
}

/** A seat is always filled from the last count of the chain, whichever page the clerk is on. */
export async function Vacancies({ election }: { election: ElectionView }): Promise<ReactNode> {
  const { vacancies } = election;
  const last = vacancies.at(-1);
  const latest = last ? await getElection(last.slug) : election;
  return (
    <Section
      title="Vacancies"
      lead="When a winner resigns or declines, the same ballots are counted again. The others keep their seats, and this certificate stays valid."
    >
      {vacancies.length > 0 && (
        <ul className="space-y-2">
          {vacancies.map(({ slug, state, leaving }) => (
            <li key={slug}>
              <Link href={`/commission/elections/${slug}`}>
                In place of <NameList names={leaving} layout="inline" />
              </Link>{" "}
              <StateTag state={state} />
            </li>
          ))}
        </ul>
      )}
      {latest?.state === "certified" && !latest.hold && <VacancyForm latest={latest} />}
    </Section>
  );
}
