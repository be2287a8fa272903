import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { CheckboxInput, SelectInput, TextInput } from "@/components/commission/inputs.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Name, NameLink } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { listElections, type ElectionView } from "@/lib/elections/views/election-view.ts";
import { nameReplacementAction, voidAction } from "../actions.ts";

interface Props {
  election: ElectionView;
}

/** A contest of an announcement is replaced by counting it again, and a vacancy by filling it again. */
async function possibleReplacements({
  slug,
  commissionId,
  publishedAt,
  announcement,
  fills,
}: ElectionView): Promise<ReactNode[]> {
  if (announcement || fills) return [];
  return (await listElections({ commissionId, standalone: true }))
    .filter((other) => other.slug !== slug && other.publishedAt > publishedAt && other.state !== "void" && !other.fills)
    .map((other) => (
      <option key={other.slug} value={other.slug}>
        {other.title} ({other.slug})
      </option>
    ));
}

export async function Voiding({ election }: Props): Promise<ReactNode> {
  const options = await possibleReplacements(election);
  return (
    <Details summary="Void the election">
      <Form action={voidAction} submit="Void the election" variant="danger" hidden={{ slug: election.slug }}>
        <p className="max-w-measure">
          If the ballots or the rules were wrong, void the election and publish a replacement. It stays public, marked
          void.
        </p>
        <TextInput name="voidReason" label="Reason for voiding" hint="It is published, and cannot be changed." />
        {options.length > 0 && (
          <SelectInput name="replacement" label="Its replacement">
            <option value="">Not published yet, or none</option>
            {options}
          </SelectInput>
        )}
        <CheckboxInput name="understood" label="I understand that this cannot be undone." />
      </Form>
    </Details>
  );
}

async function Replacing({ election }: Props): Promise<ReactNode> {
  const { slug, announcement, fills } = election;
  if (fills) return <LinkButton href={`/commission/elections/${fills.slug}`}>Fill the seat again</LinkButton>;
  if (announcement) {
    return <LinkButton href={`/commission/announcements/${announcement.slug}/count`}>Count it again</LinkButton>;
  }
  const options = await possibleReplacements(election);
  return (
    <>
      <LinkButton href={`/commission/new?replaces=${slug}`}>Prepare its replacement</LinkButton>
      {options.length > 0 && (
        <Details summary="Its replacement is published already">
          <Form action={nameReplacementAction} submit="Link the two" variant="secondary" hidden={{ slug }}>
            <SelectInput name="replacement" label="Its replacement" hint="The link is public, and cannot be changed.">
              <option value="">Choose an election</option>
              {options}
            </SelectInput>
          </Form>
        </Details>
      )}
    </>
  );
}

export function Voided({ election }: Props): ReactNode {
  if (!election.voided) return null;
  const { reason, replacement } = election.voided;
  return (
    <Notice tone="bad" title="This election is void" className="mb-8 max-w-3xl">
      <p>
        <Name>{reason}</Name>
      </p>
      {replacement ? (
        <p>
          It is replaced by <NameLink href={`/commission/elections/${replacement.slug}`}>{replacement.title}</NameLink>.
        </p>
      ) : (
        !election.hold && <Replacing election={election} />
      )}
    </Notice>
  );
}
