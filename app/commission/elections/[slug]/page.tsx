import type { ReactNode } from "react";
import { CloseEarly } from "@/components/commission/close-early.tsx";
import { ExtensionForm } from "@/components/commission/extension-form.tsx";
import { KeepCurrent } from "@/components/commission/keep-current.tsx";
import { ListingForm } from "@/components/commission/listing-inputs.tsx";
import { PublicNotice } from "@/components/commission/public-notice.tsx";
import { SignOff } from "@/components/commission/signing/sign-off.tsx";
import { HoldNotice } from "@/components/frame/hold-notice.tsx";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { ButtonRow, LinkButton } from "@/components/ui/button.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { Details } from "@/components/ui/details.tsx";
import { formatTime } from "@/components/ui/format-time.ts";
import { formatCount } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameLink, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { TimeInBothZones } from "@/components/ui/time.tsx";
import { counted } from "@/lib/ballots/wording.ts";
import { isClosable } from "@/lib/commissions/open-contests.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { linkOrigin } from "../../request.ts";
import { closeEarlyAction, extendAction, saveListingAction, signAction } from "../actions.ts";
import { ownElection } from "../own-election.ts";
import { Closeness } from "./closeness.tsx";
import { Vacancies } from "./vacancy.tsx";
import { Voided, Voiding } from "./voiding.tsx";

export const metadata = { title: "Manage the election" };

interface Props {
  election: ElectionView;
}

function Signing({
  election: { slug, title, fingerprint, manifest, signatures, state, hold },
  url,
}: Props & { url: string }): ReactNode {
  const hasSigned = (key: string): boolean => signatures.some(({ publicKey }) => publicKey === key);
  const needs = `It needs ${counted(manifest.signaturesRequired, "signature")}`;
  const leads = { open: `${needs}, which can be given here once it has closed.`, closed: `${needs} to be certified.` };
  return (
    <Section
      title={state === "closed" ? "Sign the result" : "Signatures"}
      lead={state === "open" || state === "closed" ? leads[state] : undefined}
    >
      <ul className="space-y-2">
        {manifest.signers.map(({ name, publicKey }) => (
          <li key={publicKey}>
            <Name>{name}</Name> {hasSigned(publicKey) ? <Tag tone="good">Signed</Tag> : <Tag>Not signed</Tag>}
          </li>
        ))}
      </ul>
      {state === "closed" && !hold && (
        <>
          <SignOff elections={[{ slug, title, fingerprint }]} action={signAction} />
          <Details summary="Sign on the command line instead">
            <p className="max-w-measure">
              A signer who does not want to trust this site’s pages with their key can run this on their own computer,
              with one of the commission’s API tokens:
            </p>
            <Copyable text={`winnerset sign ${url} --key-file KEY_FILE --token API_TOKEN`} label="Copy the command" />
          </Details>
        </>
      )}
    </Section>
  );
}

function Changes({ election }: Props): ReactNode {
  const { slug, state, deadline, timeZone, announcement } = election;
  if (announcement && state === "void") return null;
  return (
    <Section title="If something changes">
      <div className="space-y-2">
        {state === "open" && !election.hold && (
          <Details summary="Extend the deadline">
            <ExtensionForm action={extendAction} slug={slug} deadline={deadline} timeZone={timeZone} />
          </Details>
        )}
        {!announcement && <ListingForm action={saveListingAction} of={election} />}
        {state !== "void" && <Voiding election={election} />}
      </div>
    </Section>
  );
}

function Facts({ election }: Props): ReactNode {
  const { slug, state, announcement, fills, vacancies, sitting, record } = election;
  return (
    <div className="max-w-3xl">
      <SummaryList
        rows={[
          announcement && {
            label: "Part of",
            value: <NameLink href={`/commission/announcements/${announcement.slug}`}>{announcement.title}</NameLink>,
          },
          fills && {
            label: "Fills a vacancy in",
            value: <NameLink href={`/commission/elections/${fills.slug}`}>{fills.title}</NameLink>,
          },
          { label: "Deadline", value: <TimeInBothZones at={election.deadline} zone={election.timeZone} /> },
          election.closedEarlyAt !== null && {
            label: "Closed early",
            value: <TimeInBothZones at={election.closedEarlyAt} zone={election.timeZone} />,
          },
          state !== "void" && {
            label: state === "open" ? "Best set so far" : "Winners",
            value: <NameList names={record.winners} limit={30} />,
          },
          vacancies.length > 0 && sitting && { label: "Who sits now", value: <NameList names={sitting} limit={30} /> },
          {
            label: "Submissions",
            value: formatCount(election.submissionCount),
            action: <Link href={`/commission/elections/${slug}/names`}>Hide a submitter’s name</Link>,
          },
        ]}
      />
    </div>
  );
}

function NoticeToCopy({ election, url }: Props & { url: string }): ReactNode {
  const { title, commission, state, deadline, timeZone, fingerprint, manifest } = election;
  const lines = [
    `${title} (${commission})`,
    ...(state === "open"
      ? [`Anyone may propose a better set of winners until ${formatTime(deadline, timeZone)}.`]
      : []),
    "The ballots and the count are public, at:",
  ];
  return <PublicNotice lines={lines} url={url} fingerprint={fingerprint} siteKey={manifest.siteKey} />;
}

export default async function ManageElectionPage(props: {
  params: Promise<{ slug: string }>;
  searchParams: Promise<{ published?: string; signed?: string }>;
}): Promise<ReactNode> {
  const election = await ownElection((await props.params).slug);
  const { published, signed } = await props.searchParams;
  const { slug, state, voided, hold } = election;
  const url = `${await linkOrigin()}/e/${slug}`;
  return (
    <>
      <PageHeader caption={<StateTag state={state} hold={hold} />} title={<Name>{election.title}</Name>}>
        <ButtonRow>
          {state === "certified" && <LinkButton href={`/e/${slug}/certificate`}>See the certificate</LinkButton>}
          <LinkButton variant="secondary" href={`/e/${slug}`}>
            Open the public page
          </LinkButton>
        </ButtonRow>
      </PageHeader>
      {published !== undefined && state === "open" && (
        <Notice tone="good" title="The election is published" className="mb-8 max-w-3xl">
          <p>Now pass on the notice below.</p>
        </Notice>
      )}
      {signed !== undefined && election.signatures.length > 0 && (
        <Notice tone="good" title="Your signature is recorded" className="mb-8 max-w-3xl" />
      )}
      <HoldNotice hold={hold} timeZone={election.timeZone}>
        <p>
          <Link href="/commission">See what your commission can do</Link>
        </p>
      </HoldNotice>
      <Voided election={election} />
      <Facts election={election} />
      {!voided && <Closeness election={election} />}
      {isClosable(election) && (
        <CloseEarly
          action={closeEarlyAction}
          slug={slug}
          lead="The best set so far is proved best, so no submission can change the winners."
          submit="Close the election now"
        />
      )}
      {election.manifest.signaturesRequired > 0 && !voided && <Signing election={election} url={url} />}
      {!voided && !hold && <NoticeToCopy election={election} url={url} />}
      {state === "certified" && <Vacancies election={election} />}
      <Changes election={election} />
      <KeepCurrent now={election.now} moments={[election, ...election.vacancies].map(({ deadline }) => deadline)} />
    </>
  );
}
