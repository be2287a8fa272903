"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { formatCount } from "@/components/ui/format.ts";
import { Notice } from "@/components/ui/notice.tsx";
import { saveFile } from "@/components/ui/save-file.ts";
import { csvTextCell } from "@/lib/ballots/csv-cell.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { askSite } from "@/lib/envelopes/ask-site.ts";
import { votingLink } from "@/lib/envelopes/code.ts";
import type { HandedOut } from "@/lib/vote/codes.ts";
import { PrintoutButton } from "./printout.tsx";
import { Slips, type SlipText } from "./slips.tsx";
import { useRequest } from "./use-request.ts";

/** A browser lays out no more than these in a few seconds. */
const SLIPS_AT_ONCE = 1000;

function spreadsheet({ origin, slug }: SlipText, voters: readonly HandedOut[]): string {
  const rows = voters.map(({ name, email, code = "" }) => [name, email ?? "", code, votingLink(origin, slug, code)]);
  // Without the byte order mark, Excel garbles accents.
  return `\uFEFFname,email,code,link\r\n${rows.map((cells) => `${cells.map(csvTextCell).join(",")}\r\n`).join("")}`;
}

function FreshCodes({
  text,
  voters,
  onDone,
}: {
  text: SlipText;
  voters: readonly HandedOut[];
  onDone: () => void;
}): ReactNode {
  useEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, []);
  const firsts = Array.from({ length: Math.ceil(voters.length / SLIPS_AT_ONCE) }, (_, batch) => batch * SLIPS_AT_ONCE);
  return (
    <Notice tone="warn" role="status" title={`${counted(voters.length, "code")} made. Print or save them now.`}>
      <p>
        They are shown only this once. Whoever sees a code can vote with it, so delete the file when you have used it.
      </p>
      <ButtonRow>
        {firsts.map((first) => (
          <PrintoutButton
            key={first}
            sheet={() => <Slips text={text} voters={voters.slice(first, first + SLIPS_AT_ONCE)} />}
          >
            {firsts.length > 1 ? `Print slips from ${formatCount(first + 1)}` : "Print the slips"}
          </PrintoutButton>
        ))}
        <Button
          variant="secondary"
          onClick={() => saveFile(`${text.slug}-codes.csv`, spreadsheet(text, voters), "text/csv")}
        >
          Save as a spreadsheet
        </Button>
        <Button onClick={onDone}>I have them</Button>
      </ButtonRow>
    </Notice>
  );
}

interface CodesByHandProps {
  text: SlipText;
  withoutCode: number;
  unused: number;
}

export function CodesByHand({ text, withoutCode, unused }: CodesByHandProps): ReactNode {
  const { errors, run } = useRequest();
  const [voters, setVoters] = useState<readonly HandedOut[]>([]);
  const make = (again: boolean): Promise<void> =>
    run(async () => {
      const answer = await askSite({ origin: "", slug: text.slug }, "roll/codes", { body: { by: "hand", again } });
      setVoters(((await answer.json()) as { voters: HandedOut[] }).voters);
    });

  if (voters.length > 0) return <FreshCodes text={text} voters={voters} onDone={() => setVoters([])} />;
  return (
    <>
      <ErrorSummary errors={errors} />
      {withoutCode > 0 && (
        <div>
          <Button variant="secondary" onClick={() => make(false)}>
            Make slips or a spreadsheet for {counted(withoutCode, "voter")}
          </Button>
        </div>
      )}
      {unused > 0 && (
        <Details summary="The slips or the spreadsheet were lost">
          <p className="max-w-measure">
            This ends {counted(unused, "unused code")} that you handed out, and makes new ones. The number of replaced
            codes is published. For one voter, use their row below.
          </p>
          <Button variant="danger" small onClick={() => make(true)}>
            Replace {counted(unused, "code")}
          </Button>
        </Details>
      )}
    </>
  );
}
