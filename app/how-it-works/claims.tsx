import type { ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";

// docs/method.md gives the election behind each of these, and lib/quality's tests run them.

export const STRENGTHS = ["share", "monotone", "participation", "alike"] as const;
export const WEAKNESSES = ["tactics", "sharedFavourites", "blanks", "scattered", "oneMoreSeat", "hardToFind"] as const;

export function Claims({ claims }: { claims: typeof STRENGTHS | typeof WEAKNESSES }): ReactNode {
  return (
    <ul className="grid gap-x-10 gap-y-6 md:grid-cols-2">
      {claims.map((claim) => (
        <li key={claim} className="space-y-1 border-t pt-3">
          <h3>{t(`howItWorks.claims.${claim}.title`)}</h3>
          <p className="text-muted">{t(`howItWorks.claims.${claim}.text`)}</p>
        </li>
      ))}
    </ul>
  );
}
