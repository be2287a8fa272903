// What the review of an announcement and that of a plan have in common.
import type { ReactNode } from "react";
import { SOLVERS } from "@/components/commission/rules/wording.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { SummaryRow } from "@/components/ui/summary-list.tsx";
import type { Listing } from "@/lib/elections/listing.ts";
import type { SolverName } from "@/lib/elections/settings.ts";
import { commissionSigners } from "@/lib/elections/signers.ts";
import { addressObstacle } from "@/lib/runtime/site-address.ts";
import { signedInMember } from "./request.ts";

const LARGE_COMMITTEE = 10;

export function listingRows({ description, contact, unlisted }: Partial<Listing>): SummaryRow[] {
  const text = (label: string, value: string | null | undefined): SummaryRow[] =>
    value
      ? [
          {
            label,
            value: (
              <span className="whitespace-pre-line">
                <Name>{value}</Name>
              </span>
            ),
          },
        ]
      : [];
  return [
    ...text("Description", description),
    ...text("Contact", contact),
    { label: "Front page", value: unlisted ? "Left off" : "Listed" },
  ];
}

interface ReviewWarningsProps {
  /** Of the largest contest. */
  seats: number;
  signers: readonly { name: string; publicKey: string }[];
  solvers: readonly (SolverName | undefined)[];
}

export async function ReviewWarnings({ seats, signers, solvers }: ReviewWarningsProps): Promise<ReactNode> {
  const current = await commissionSigners((await signedInMember()).commissionId);
  const strangers = signers.filter(({ publicKey }) => !current.some((signer) => signer.publicKey === publicKey));
  const obstacle = addressObstacle();
  return (
    <div className="mt-8 max-w-measure space-y-4 empty:hidden">
      {seats >= LARGE_COMMITTEE && (
        <Notice tone="warn" title={`${seats} seats make a large committee`}>
          <p>
            The more seats there are, the more a voter can gain by marking down favourites who will win anyway. Large
            committees invite such strategic voting.
          </p>
        </Notice>
      )}
      {[...new Set(solvers)].map(
        (solver = "auto") =>
          solver !== "auto" && (
            <Notice key={solver} tone="warn" title={`How hard this site searches: ${SOLVERS[solver].label}`}>
              {SOLVERS[solver].hint}
            </Notice>
          ),
      )}
      {strangers.length > 0 && (
        <Notice tone="warn" title="Check who may sign">
          <p>
            This draft names a key for{" "}
            <NameList names={[...new Set(strangers.map(({ name }) => name))]} layout="inline" /> that no member now has
            registered. Unless you mean that, choose the signers again.
          </p>
        </Notice>
      )}
      {obstacle && (
        <Notice tone="warn" title="You cannot publish until the site’s address is set">
          <p className="wrap-anywhere">{obstacle}</p>
        </Notice>
      )}
    </div>
  );
}
