import type { Signatory } from "../audit/written-rules.ts";
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import type { Settings } from "./settings.ts";

/** The commissioners who have registered a signing key, longest-serving first. */
export async function commissionSigners(
  commissionId: string,
  client: Prisma.TransactionClient = db(),
): Promise<Signatory[]> {
  const members = await client.user.findMany({
    where: { commissionId },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  return members.flatMap(({ name, publicKey }) => (publicKey === null ? [] : [{ name, publicKey }]));
}

type Signing = Pick<Settings, "signaturesRequired" | "signers">;

/** `registered` are those who sign unless the settings name others. */
export function chooseSigners(settings: Signing, registered: readonly Signatory[]): readonly Signatory[] {
  const required = settings.signaturesRequired ?? 0;
  if (required === 0 && settings.signers?.length) {
    throw new InputError(
      "Signers are named, but none need sign. Give signaturesRequired too, or leave the signers out.",
    );
  }
  if (required === 0) return [];
  const signers = settings.signers ?? registered;
  const twice = signers.find((signer, at) => signers.findIndex((other) => other.publicKey === signer.publicKey) < at);
  if (twice) throw new InputError(`${twice.name} has the same signing key as another signer.`);
  if (signers.length < required) {
    throw new InputError(
      `More signatures are required than there are signers with a key (required: ${required}, signers: ${signers.length}).`,
    );
  }
  return signers;
}
