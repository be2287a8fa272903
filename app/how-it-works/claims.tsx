import type { ReactNode } from "react";

// docs/method.md gives the election behind each of these, and lib/quality's tests run them.

interface Claim {
  readonly title: string;
  readonly text: string;
}

export const STRENGTHS: readonly Claim[] = [
  {
    title: "Groups get their share",
    text: "If each group gives its own candidates top marks and the rest nothing, the seats are shared as in a party-list election. Nobody has to belong to a party.",
  },
  {
    title: "A higher score never hurts a candidate",
    text: "Raising your score for someone lifts every winner set that holds them, and no other.",
  },
  {
    title: "Voting does not backfire",
    text: "Casting an honest ballot never gives you winners whom you like less than if you had stayed at home. This holds unless blanks count as averages.",
  },
  {
    title: "Alike candidates are treated alike",
    text: "Two candidates with the same scores are interchangeable, and the order of the ballots makes no difference.",
  },
];

export const WEAKNESSES: readonly Claim[] = [
  {
    title: "Tactical voting can pay",
    text: "If your favourite is sure to win, scoring them low gives your other choices more weight. The more seats there are, the more room for such tactics, so Smith advises the method for small committees only.",
  },
  {
    title: "Shared favourites tilt the other seats",
    text: "When some winners are liked by everyone, the remaining seats lean towards the largest group. The same goes for factions within a group.",
  },
  {
    title: "Averaged blanks let a few speak for all",
    text: "If one voter gives a candidate top marks and everyone else leaves them blank, they count as top for everybody. Your ballot moves those averages, so it can even help someone you scored below their rival.",
  },
  {
    title: "Scattered voters can go without",
    text: "A group too small for one seat gets none. If there are many such groups, a large one gets more than its share.",
  },
  {
    title: "One more seat can change the winners",
    text: "The best pair need not include the best single candidate, so the winners come in no order.",
  },
  {
    title: "The best set can be hard to find",
    text: "A large election has too many sets to try them all. The solver can often prove its set best anyway. If it cannot, the site says so, and the best set submitted by the deadline wins.",
  },
];

export function Claims({ claims }: { claims: readonly Claim[] }): ReactNode {
  return (
    <ul className="grid gap-x-10 gap-y-6 md:grid-cols-2">
      {claims.map(({ title, text }) => (
        <li key={title} className="space-y-1 border-t pt-3">
          <h3>{title}</h3>
          <p className="text-muted">{text}</p>
        </li>
      ))}
    </ul>
  );
}
