import type { Manifest } from "../../audit/manifest.ts";
import type { Signatory } from "../../audit/written-rules.ts";
import { requireOwnElection } from "../../elections/election.ts";
import { FieldError } from "../field-error.ts";
import { commissionSigners } from "../../elections/signers.ts";
import { demandSigners } from "./read-rules.ts";

export interface SignerChoice extends Signatory {
  readonly isEarlier: boolean;
  /** It is a member's key today. */
  readonly isRegistered: boolean;
}

/** Who could sign a vacancy: the earlier signers, and then the members whose keys are new since. */
export async function signerChoices(commissionId: string, { signers }: Manifest): Promise<SignerChoice[]> {
  const registered = await commissionSigners(commissionId);
  const isAmong = (list: readonly Signatory[], { publicKey }: Signatory): boolean =>
    list.some((one) => one.publicKey === publicKey);
  return [...signers, ...registered.filter((member) => !isAmong(signers, member))].map((signer) => ({
    ...signer,
    isEarlier: isAmong(signers, signer),
    isRegistered: isAmong(registered, signer),
  }));
}

/** From the keys that were ticked. */
export async function readVacancySigners(
  commissionId: string,
  slug: string,
  keys: readonly string[],
): Promise<Signatory[]> {
  const { manifest } = await requireOwnElection(commissionId, slug);
  const chosen = (await signerChoices(commissionId, manifest)).filter(({ publicKey }) => keys.includes(publicKey));
  demandSigners(chosen, manifest.signaturesRequired);
  if (chosen.length > 0 && !chosen.some(({ isEarlier }) => isEarlier)) {
    throw new FieldError(
      "signers",
      "Keep at least one signer of the last result. Their signature agrees to the change.",
    );
  }
  return chosen.map(({ name, publicKey }) => ({ name, publicKey }));
}
