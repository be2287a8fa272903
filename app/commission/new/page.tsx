import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Uploader } from "@/components/commission/upload/uploader.tsx";
import { Details } from "@/components/ui/details.tsx";
import { PageHeader } from "@/components/ui/headings.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import { listAnnouncements } from "@/lib/announcements/view.ts";
import { removeFileAction } from "../count/actions.ts";
import { ownElection } from "../elections/own-election.ts";
import { signedInMember } from "../request.ts";
import { ReaderMessages } from "@/components/frame/reader-messages.tsx";

export const metadata = { title: "Upload the ballots" };

export default async function NewElectionPage(props: {
  searchParams: Promise<{ replaces?: string | string[] }>;
}): Promise<ReactNode> {
  const { commissionId } = await signedInMember();
  const announced = (await listAnnouncements({ commissionId })).filter(({ contests }) => contests.some(awaitsBallots));
  const { replaces } = await props.searchParams;
  const replaced = replaces === undefined ? null : await ownElection(String(replaces));
  if (replaced && replaced.state !== "void") notFound();
  return (
    <>
      <PageHeader
        title="Upload the ballots"
        lead="Use the file just as your voting tool or spreadsheet saved it. Nothing is public until you publish, in the last step."
      />
      {replaced && (
        <Notice
          className="mb-6 max-w-measure"
          title={
            <>
              This replaces <Name>{replaced.title}</Name>
            </>
          }
        >
          <p>
            Its rules are filled in for you. If its ballots were right, upload{" "}
            <a href={`/api/v1/elections/${replaced.slug}/ballots.csv`} download>
              its published ballots
            </a>
            .
          </p>
        </Notice>
      )}
      {!replaced && announced.length > 0 && (
        <Notice title="Did you announce this election here?" className="mb-6 max-w-measure">
          <p>
            Then count it from its own page, so that the result shows that the rules came first:{" "}
            <NameList
              names={announced.map(({ slug, title }) => ({
                name: title,
                href: `/commission/announcements/${slug}/count`,
              }))}
              layout="inline"
              limit={5}
            />
            .
          </p>
        </Notice>
      )}
      <ReaderMessages>
        <Uploader
          count={replaced ? { replaces: replaced.slug } : {}}
          uploads={[]}
          titles={{}}
          remove={removeFileAction}
        />
      </ReaderMessages>
      <div className="mt-10 max-w-measure space-y-4">
        <Notice tone="neutral" title="Only the scores are kept">
          <p>
            Voters’ names, ids, times and places are dropped, and so is the order of the rows. The file itself is
            deleted as soon as it has been read.
          </p>
        </Notice>
        <Details summary="Which files can be read?">
          <p>
            A spreadsheet (CSV or Excel, up to 2 GiB) with the candidates across the top and one ballot in each row:
          </p>
          <pre className="rounded-md bg-sunken p-3 text-sm">{"Ana,Bo,Chidi\n9,4,0\n2,,7"}</pre>
          <p>
            Also exports from Google Forms, Microsoft Forms, BetterVoting and other voting and survey tools, and files
            in the PrefLib (.cat), Pabulib, ABIF and NIST cast vote record formats. Ranked ballots cannot be used,
            because ranks are not scores.
          </p>
        </Details>
      </div>
    </>
  );
}
