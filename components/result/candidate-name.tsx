import type { ReactNode } from "react";
import { candidatePath } from "@/components/frame/links.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { CountView } from "@/lib/elections/views/count-view.ts";

interface CandidateNameProps {
  election: CountView;
  candidate: number;
  className?: string;
  /** For other sites' pages: the link opens a window of its own. */
  isFramed?: boolean;
}

/** It leads to their page, if they have one. */
export function CandidateName({ election, candidate, className, isFramed }: CandidateNameProps): ReactNode {
  const name = <Name>{election.candidates[candidate].name}</Name>;
  if (!election.slug) return <span className={className}>{name}</span>;
  const link = { href: candidatePath(election, candidate), className, children: name };
  return isFramed ? <a {...link} target="_blank" /> : <Link {...link} />;
}
