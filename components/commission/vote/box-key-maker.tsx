"use client";

import { useContext, useState, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { saveFile } from "@/components/ui/save-file.ts";
import { useRememberedState } from "@/components/ui/use-form-memory.ts";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import { boxKeyFile, newBoxKey, type BoxKey } from "@/lib/envelopes/box-key.ts";
import { FormStateContext } from "../form.tsx";
import { CheckboxInput } from "../inputs.tsx";
import { KeyInput } from "./key-input.tsx";
import { PrintoutButton, QrCode } from "./printout.tsx";

function KeySheet({ secret, boxKey }: BoxKey): ReactNode {
  return (
    <div className="space-y-6 p-8">
      <h1>Box key</h1>
      <p>
        This key alone opens the ballots of a vote on {location.host}. If every copy is lost, so is the vote. Keep this
        sheet in a sealed envelope, and never give it to whoever runs the site.
      </p>
      <p>The vote: ________________________________________</p>
      <p className="font-mono text-xl">{secret.replace(/(?<=KEY-1)\w+/, (body) => body.replace(/.{1,5}/g, " $&"))}</p>
      <QrCode text={secret} className="size-48" />
      <p>After the close, choose the key file on the count’s page, or type the key there from this sheet.</p>
      <p className="text-sm wrap-anywhere">
        Its public half, which the announcement shows: <span className="font-mono">{boxKey}</span>
      </p>
    </div>
  );
}

/** The public half comes only from a saved file or a printed sheet, so nobody announces a key that they did not keep. */
export function BoxKeyMaker({ saved }: { saved?: string }): ReactNode {
  const [boxKey, setBoxKey] = useRememberedState("boxKey", () => saved ?? "");
  const [key, setKey] = useState<BoxKey>();
  const error = useContext(FormStateContext).errors.find(({ field }) => field === "boxKey")?.message;

  async function make(): Promise<void> {
    const made = await newBoxKey();
    setKey(made);
    setBoxKey("");
    saveFile(`box-key-${made.boxKey.slice(-6)}.txt`, boxKeyFile(made));
  }

  if (!useHydrated()) return <p>Making the box key needs JavaScript.</p>;
  if (!isSecureContext)
    return <Notice tone="warn" title="A vote on this site needs an address that starts with https://" />;
  return (
    <div className="max-w-measure space-y-5">
      <input type="hidden" name="boxKey" value={boxKey} />
      <div className="space-y-2">
        <p className="font-semibold">1. Make the box key</p>
        <p className="text-sm text-muted">
          Ballots are sealed to it, and the site never gets it. Nobody can recover it: losing it loses the vote.
        </p>
        <ButtonRow>
          <Button type="button" variant="secondary" onClick={make}>
            Make and save a key file
          </Button>
          {key && <PrintoutButton sheet={() => <KeySheet {...key} />}>Print the key sheet</PrintoutButton>}
        </ButtonRow>
      </div>
      <KeyInput
        label="2. Choose the file that you saved"
        error={boxKey ? undefined : error}
        onKey={(held) => {
          setKey(held);
          setBoxKey(held.boxKey);
        }}
      />
      <div role="status">
        {boxKey && (
          <Notice tone="good" title="You hold the key">
            <p className="text-sm wrap-anywhere">Its public half is {boxKey}</p>
          </Notice>
        )}
      </div>
      <CheckboxInput
        name="keyCopied"
        label="3. A second person has a copy of the file, or the printed sheet"
        hint="They can open the box if you cannot, and can check your opening. Choose someone who does not run this site."
        defaultChecked={Boolean(saved)}
      />
    </div>
  );
}
