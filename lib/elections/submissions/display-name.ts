import { InputError } from "../../ballots/input-error.ts";
import { lineOfText } from "../../runtime/parse-input.ts";

export const displayNameSchema = lineOfText(60).describe("A public display name. The set counts the same without.");

const OFFICIAL =
  /^(the|official|winnerset|sites?|election|electoral|auto|greedy|exhaustive)*(solver|commission(er)?|winnerset|publication|admin(istrator)?)$/;

function letters(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}

/** A courtesy only: what marks an entry as the solver's is its source, which no request can set. */
export function isOfficialName(name: string, commission: string): boolean {
  const plain = letters(name);
  return OFFICIAL.test(plain) || (plain !== "" && plain === letters(commission));
}

export function refuseOfficialName(name: string, commission: string): void {
  if (isOfficialName(name, commission)) {
    throw new InputError(`The name "${name}" could be taken for the solver or the commission. Choose another.`);
  }
}
