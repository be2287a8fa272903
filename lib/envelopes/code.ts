// A voter's code: 100 random bits in Crockford's base 32, which has no letter that passes for another.
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const LENGTH = 20;
const PLAIN_CODE = new RegExp(`^[${ALPHABET}]{${LENGTH}}$`);

const inGroups = (plain: string): string => plain.replace(/.{5}(?!$)/g, "$&-");

export function newCode(): string {
  return inGroups(Array.from(crypto.getRandomValues(new Uint8Array(LENGTH)), (byte) => ALPHABET[byte % 32]).join(""));
}

/** A code as it was typed, or a whole link, in the form that is printed. Null if it cannot be one. */
export function readCode(typed: string): string | null {
  const plain = typed
    .slice(typed.lastIndexOf("#") + 1)
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Pd}\p{Cf}.]/gu, "")
    .replace(/O/g, "0")
    .replace(/[IL]/g, "1");
  return PLAIN_CODE.test(plain) ? inGroups(plain) : null;
}

/** A browser never sends what follows the #, so the code reaches no log. */
export function votingLink(origin: string, slug: string, code?: string): string {
  return `${origin}/a/${slug}/vote${code ? `#${code}` : ""}`;
}
