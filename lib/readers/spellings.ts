// Where a name is typed again in each row, or corrected while the vote runs, a slip makes a candidate of its own.
import { distance } from "fastest-levenshtein";

function wordsOf(name: string): string[] {
  const bare = name.slice(0, 200).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return bare.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Tests for a name that differs from this one only in accents, punctuation, or a letter or two of one word. */
export function spellingTest(name: string): (other: string) => boolean {
  const own = wordsOf(name);
  return (other) => {
    if (Math.abs(other.length - name.length) > 4 || own.length === 0) return false;
    const words = wordsOf(other);
    if (words.join("") === own.join("")) return true;
    const [at, ...more] = own.flatMap((word, index) => (word === words[index] ? [] : index));
    if (words.length !== own.length || more.length > 0) return false;
    const isLongWord = [own[at], words[at]].every((word) => /^\p{L}{4,}$/u.test(word));
    return isLongWord && distance(own[at], words[at]) <= (own.length > 1 ? 2 : 1);
  };
}
