import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ForgetOnSubmit } from "@/components/commission/forget-on-submit.tsx";
import { Form } from "@/components/commission/form.tsx";
import { NavLink } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { currentMember } from "./request.ts";
import { signOutAction } from "./sign-in/actions.ts";

export const metadata: Metadata = { robots: { index: false } };

const TABS = [
  {
    href: "/commission",
    label: "Elections",
    also: ["/commission/announce", "/commission/new", "/commission/plans/", "/commission/elections/"],
  },
  { href: "/commission/members", label: "Members" },
  { href: "/commission/tokens", label: "API tokens" },
  { href: "/commission/account", label: "Account" },
];

export default async function CommissionLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const member = await currentMember();
  return (
    <>
      {member && (
        <div className="mb-8 border-b">
          <div className="flex items-start justify-between gap-4">
            <p className="min-w-0 text-lg font-bold">
              <Name>{member.commissionName}</Name>
            </p>
            <ForgetOnSubmit>
              <Form action={signOutAction} submit="Sign out" variant="secondary" small />
            </ForgetOnSubmit>
          </div>
          <nav aria-label="Commission">
            <ul className="flex flex-wrap gap-x-4 text-sm font-medium sm:gap-x-7">
              {TABS.map(({ label, ...tab }) => (
                <li key={tab.href}>
                  <NavLink
                    {...tab}
                    exact
                    className="block border-b-4 border-transparent pt-3 pb-2 no-underline hover:border-line aria-[current]:border-accent aria-[current]:text-ink"
                  >
                    {label}
                  </NavLink>
                </li>
              ))}
            </ul>
          </nav>
        </div>
      )}
      <div>{children}</div>
    </>
  );
}
