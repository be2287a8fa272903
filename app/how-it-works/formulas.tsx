import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";

function Formula({ children }: { children: ReactNode }): ReactNode {
  return <p className="rounded-md bg-sunken px-4 py-3 font-medium">{children}</p>;
}

export function Formulas(): ReactNode {
  return (
    <div className="max-w-measure space-y-2">
      <Details summary="The harmonic rule, which is the default">
        <p>
          Scores are rescaled to run from 0 to 1. A voter’s scores for the winners, highest first, are s₁, s₂, s₃ and so
          on. Δ (delta) is a number above 0 and at most 2 that the commission fixes in advance.
        </p>
        <Formula>Q = the sum, over all voters, of s₁ ÷ Δ + s₂ ÷ (Δ + 1) + s₃ ÷ (Δ + 2) + …</Formula>
        <p>Q is a fraction, and the site computes it exactly. With one seat, the highest total score wins.</p>
      </Details>
      <Details summary="The psi rule">
        <Formula>Q = the sum, over all voters, of Ψ(Δ + s₁ + s₂ + s₃ + …)</Formula>
        <p>
          Ψ (psi) is the digamma function, a curve that rises ever more slowly: Ψ(x + 1) = Ψ(x) + 1 ÷ x. Where every
          score is the lowest or the highest, psi and harmonic choose the same winners. This Q can be negative. Two
          values count as a tie if they differ by less than 10<sup>−100</sup>.
        </p>
      </Details>
      <Details summary="The weighted rule">
        <Formula>Q = the sum, over all voters, of F(A₁ × s₁ + A₂ × s₂ + A₃ × s₃ + …)</Formula>
        <p>
          The commission chooses one positive weight A for each seat. F is then the line, straight between its corners,
          under which a voter who gave some winners top marks and the rest nothing adds just what they would under the
          harmonic rule. That keeps it proportional.
        </p>
      </Details>
      <Details summary="Blanks, ties and satisfaction">
        <p>
          A blank counts as the candidate’s average among the voters who did score them, or as the lowest score. The
          election’s rules say which.
        </p>
        <p>
          A tie goes by the lot, an order of the candidates that is fixed before anyone can submit a set. Of two sets
          with equal Q, the one that holds the earliest candidate not in both wins. Submitting first gives no advantage.
        </p>
        <p>
          Satisfaction is Q for the average voter, rescaled so that 0 is “no winner I like” and 1 is “one winner I gave
          top marks”. It is Δ × Q ÷ voters, or under psi Δ × (Q ÷ voters − Ψ(Δ)).
        </p>
      </Details>
    </div>
  );
}
