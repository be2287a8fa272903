import * as z from "zod";
import { readAddress } from "../../../lib/audit/run/address.ts";
import { networkFault } from "../../../lib/audit/run/download.ts";
import { readKeyFile } from "../../../lib/audit/write/key-file.ts";
import { signStatement } from "../../../lib/audit/write/sign.ts";
import type { ResultSignature } from "../../../lib/audit/statement.ts";
import { withSentences } from "../../../lib/audit/run/words.ts";
import { InputError } from "../../../lib/ballots/input-error.ts";
import { printable } from "../../../lib/ballots/wording.ts";
import { readSmallText } from "../../input/files.ts";
import { formatReport } from "../verify/format.ts";
import { verifyWithFlags } from "../verify/run.ts";
import type { PinFlags } from "../../input/pin-flags.ts";
import { EXIT } from "../../output/exit-status.ts";

const ANSWER_WITHIN_MS = 60_000;

export interface SignFlags extends PinFlags {
  readonly keyFile: string;
  readonly token?: string;
  readonly acceptSigners?: boolean;
}

async function postSignature(api: string, token: string, signature: ResultSignature): Promise<void> {
  const response = await fetch(`${api}/signatures`, {
    method: "POST",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: JSON.stringify(signature),
    // Following a redirect would turn this into a GET, whose success would mean nothing.
    redirect: "manual",
    signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
  }).catch((error: unknown) => {
    throw new InputError(`Could not send the signature: ${networkFault(error)}. It is safe to run this again.`);
  });
  if (response.ok) return;
  const location = response.headers.get("location");
  const problem = z.object({ detail: z.string() }).safeParse(await response.json().catch(() => null));
  const reason = location ? `Use the address it has moved to: ${location}` : (problem.data?.detail ?? "");
  throw new InputError(printable(`The site did not take the signature (${response.status}). ${reason}`.trim()));
}

/** Signs only the statement that the verifier derived, never one that the site offers. Returns the exit status. */
export async function signResult(url: string, flags: SignFlags): Promise<number> {
  const { kind, api } = withSentences(() => readAddress(url));
  const notAnElection = new InputError(
    "Each contest is signed by itself. Give its election's address, which has /e/ in it.",
  );
  if (kind !== "election") throw notAnElection;
  const token = flags.token?.trim();
  if (!token) throw new InputError("Give an API token of the commission, with --token or in WINNERSET_TOKEN.");
  if (!/^[!-~]+$/.test(token)) throw new InputError("The token holds a space or another character that no token has.");
  const signer = readKeyFile(await readSmallText(flags.keyFile, "a key file"));

  const report = await verifyWithFlags(url, flags);
  if ("contests" in report) throw notAnElection;
  console.log(formatReport(report));
  if (!report.ok) {
    console.error("Nothing was signed.");
    return EXIT.checkFailed;
  }
  if (report.statement === null) throw new InputError(`There is no result to sign: the election is ${report.state}.`);

  const signature = signStatement(report.statement, signer);
  const me = report.signers.find(({ publicKey }) => publicKey === signature.publicKey);
  if (!me) throw new InputError(`The manifest does not name your key, ${signature.publicKey}, as a signer's.`);
  if (me.signed || report.state === "certified") {
    console.log(
      me.signed ? "\nYou have signed this result already." : "\nThe result is certified, and needs no more signatures.",
    );
    return EXIT.done;
  }
  if (report.signersChanged && !flags.acceptSigners) {
    throw new InputError(
      "The signers have changed, as the warning above says. Ask each new one whether that key is theirs, and then sign with --accept-signers.",
    );
  }
  await postSignature(api, token, signature);
  console.log(`\nSigned as ${printable(me.name)}.`);
  return EXIT.done;
}
