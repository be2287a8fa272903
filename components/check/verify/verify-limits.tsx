import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";

export function VerifyLimits(): ReactNode {
  return (
    <Section title="What these checks cannot show">
      <div className="prose">
        <ul>
          <li>That the published ballots match the ballots that voters cast. That takes an audit of the paper.</li>
          <li>That the site’s clock was honest. Every date is the site’s word.</li>
          <li>That no submission was turned away. A submission that is refused outright leaves no trace.</li>
          <li>
            That the commission chose the rules before it saw the ballots, unless you give the fingerprint of an
            announcement, and you had that fingerprint before the vote.
          </li>
        </ul>
      </div>
    </Section>
  );
}
